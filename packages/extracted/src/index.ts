import { createState, type EngineState, serverEngines } from '@atomsheet/core/internal';
import { extractedNames } from '@atomsheet/core/target';
import { noteFile, reportIfMissing } from './missing';

/** How many rules from outside the file the server's engine holds before it starts again. */
const MAX_OTHER_RULES = 2000;

let engine: EngineState | undefined;

function serverEngine(): EngineState {
  const isFull = engine && engine.store.rules.size > extractedNames.size + MAX_OTHER_RULES;
  if (!engine || isFull) engine = createState(null, undefined, reportIfMissing);
  return engine;
}

/**
 * Tells the runtime which rules the document has from a CSS file, so that it inserts only the rest.
 * The build writes the call. With the plugin, `import 'atomsheet/extracted'` is all it takes.
 */
export function declareExtracted(names: string): void {
  for (const name of names.split(' ')) extractedNames.add(name);
  if (serverEngines.includes(serverEngine)) return;
  serverEngines.push(serverEngine);
  noteFile(extractedNames);
}

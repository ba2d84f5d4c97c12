import { cachedWeakly } from '../cache';
import { sharedByCopies } from '../copies';
import { AtomsheetError } from '../error';
import { createState, type EngineState } from './state';

const byDocument = /* @__PURE__ */ sharedByCopies(
  'default engines',
  () => new WeakMap<Document, EngineState>(),
);

/** Ways to find an engine on a server with no provider. The first that gives one is used. */
export const serverEngines = /* @__PURE__ */ sharedByCopies(
  'server engines',
  (): (() => EngineState | undefined)[] => [],
);

/** The engine of the browser's document. A server has none by default, since requests must not share rules. */
export function defaultEngine(): EngineState {
  if (globalThis.document) return cachedWeakly(byDocument, document, createState);
  for (const find of serverEngines) {
    const engine = find();
    if (engine) return engine;
  }
  throw new AtomsheetError(
    'No engine: on a server, call createEngine() for each request, and provide it with ' +
      '<StyleProvider engine={engine}>, <NextStyleProvider>, createStylePlugin({ engine }) ' +
      'or withEngine(engine, render).',
  );
}

import { type EngineState, suppliers } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';

/** CSS that was made outside any component, and so belongs to every request. */
type Shared = () => Iterable<Rule>;

const sources = new Set<Shared>();

/** Rises with each change, so that an engine can tell that it is up to date. */
let version = 0;
const versionOfEngine = new WeakMap<EngineState, number>();

/** Gives an engine all that is shared. */
export function takeShared(engine: EngineState): void {
  if (versionOfEngine.get(engine) === version) return;
  versionOfEngine.set(engine, version);
  for (const source of sources) for (const rule of source()) engine.store.add(rule);
}

/** Call it again whenever the source has more. */
export function share(source: Shared): void {
  suppliers.add(takeShared);
  sources.add(source);
  version++;
}

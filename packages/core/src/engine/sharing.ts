import type { Rule } from '../parser/model';
import type { EngineState } from './state';
import { addGlobal, type GlobalBlock } from './globals';

/** CSS that was made outside any component, and so belongs to every request. */
export interface Shared {
  blocks(): Iterable<GlobalBlock>;
  rules(): Iterable<Rule>;
}

const sources = /* @__PURE__ */ new Set<Shared>();

/** Rises with each change, so that an engine can tell that it is up to date. */
let version = 0;

/** Call it again whenever the source has more. Only the Stitches entry has such CSS. */
export function share(source: Shared): void {
  sources.add(source);
  version++;
}

/** Gives an engine all that is shared. */
export function takeShared(engine: EngineState & { sharedVersion?: number }): void {
  if ((engine.sharedVersion ?? 0) === version) return;
  engine.sharedVersion = version;
  for (const source of sources) {
    for (const block of source.blocks()) addGlobal(engine, block);
    for (const rule of source.rules()) engine.store.add(rule);
  }
}

import type { Rule } from '../parser/model';
import type { EngineState } from './engine';
import { addGlobal, type GlobalBlock } from './globals';
import { sharedRules } from './shared';

const sharedBlocks = /* @__PURE__ */ new Set<GlobalBlock>();

/** Rises with each change, so that an engine can tell that it is up to date. */
let version = 0;

export function shareRule(rule: Rule): void {
  sharedRules.set(rule.name, rule);
  version++;
}

/** Gives the function that stops sharing the block. */
export function shareBlock(block: GlobalBlock): () => void {
  sharedBlocks.add(block);
  version++;
  return () => sharedBlocks.delete(block);
}

/** Gives an engine all that is shared. */
export function takeShared(engine: EngineState & { sharedVersion?: number }): void {
  if ((engine.sharedVersion ?? 0) === version) return;
  engine.sharedVersion = version;
  for (const block of sharedBlocks) addGlobal(engine, block);
  for (const rule of sharedRules.values()) engine.store.add(rule);
}

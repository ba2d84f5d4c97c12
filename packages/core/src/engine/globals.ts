import type { Rule } from '../parser/model';
import { findGlobalStyle, insertGlobalStyle } from '../target/globals';
import type { EngineState } from './engine';

/** Ordinary, ordered CSS. Imports are a block of their own, since they must come first. */
export interface GlobalBlock extends Rule {
  readonly order: number;
  readonly isImport: boolean;
  /** The definition that it comes from. A later one with the same order replaces it. */
  readonly owner: object;
}

interface Mounted extends GlobalBlock {
  users: number;
  element?: Element;
}

function comesBefore(a: GlobalBlock, b: GlobalBlock): boolean {
  return a.isImport === b.isImport ? a.order < b.order : a.isImport;
}

/** Adds a block to an engine. It stays until every caller has run the function that it got. */
export function addGlobal(engine: EngineState, block: GlobalBlock): () => void {
  const mounted = engine.globals as Mounted[];

  function unmount(entry: Mounted): void {
    if (!mounted.includes(entry)) return;
    mounted.splice(mounted.indexOf(entry), 1);
    entry.element?.remove();
  }

  mounted.filter((old) => old.order === block.order && old.owner !== block.owner).forEach(unmount);
  if (!block.css) return () => {};

  let entry = mounted.find(({ name, order }) => name === block.name && order === block.order);
  if (!entry) {
    entry = { ...block, users: 0 };
    const next = mounted.find((other) => comesBefore(block, other));
    if (engine.container) {
      const served = findGlobalStyle(engine.container, block.name);
      entry.element =
        served && !mounted.some(({ element }) => element === served)
          ? served
          : insertGlobalStyle(engine.container, block, next?.element, engine.nonce);
    }
    mounted.splice(next ? mounted.indexOf(next) : mounted.length, 0, entry);
  }

  const used = entry;
  used.users++;
  return () => {
    if (!--used.users) unmount(used);
  };
}

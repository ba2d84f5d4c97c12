import { createEngine } from '@atomsheet/core';
import {
  addGlobal,
  createStore,
  defaultEngine,
  type EngineState,
  type GlobalBlock,
  hash,
  type Rule,
  shareBlock,
  sharedRules,
  shareRule,
  stateOf,
  type Store,
} from '@atomsheet/core/internal';

/** Where a kind of ordinary CSS stands. All of it comes before the native global styles. */
export const RANKS = { theme: -3e9, global: -2e9, base: -1e9 };

/** Where the CSS of one `createStitches` goes while no provider says otherwise. */
export interface Output {
  /** For styled components. */
  store: Store;
  /** For `css()`, which has no hook to find a request by, so that every engine gets its rules. */
  sharedStore: Store;
  /** Adds a block of ordinary CSS, unless it is there. */
  addPlain(css: string, rank: number, isImport?: boolean): void;
  /** Adds a rule that outlasts `reset`, since a style may hold no more than its name. */
  addLasting(rule: Rule): void;
  toCss(): string;
  reset(): void;
}

/** A block keeps the place of its first use, in every instance and every engine. */
const blocksByCss = new Map<string, GlobalBlock>();

function blockFor(css: string, rank: number, isImport: boolean): GlobalBlock {
  if (!blocksByCss.has(css)) {
    const order = rank + blocksByCss.size;
    blocksByCss.set(css, { name: hash(css), css, order, isImport, owner: blocksByCss });
  }
  return blocksByCss.get(css)!;
}

/** `root` is the document or shadow root to write to, `null` for none, or else the default. */
export function createOutput(root: Document | ShadowRoot | null | undefined): Output {
  const own = root && stateOf(createEngine({ container: root }));
  const page = (): EngineState | null | undefined =>
    root === undefined && globalThis.document ? stateOf(defaultEngine()) : own;

  const lasting = new Map<string, Rule>();
  const blocks = new Map<GlobalBlock, (() => void)[]>();

  function createStores(): Pick<Output, 'store' | 'sharedStore'> {
    const store = createStore((rule) => page()?.store.add(rule));
    const sharedStore = createStore((rule) => {
      shareRule(rule);
      store.add(rule);
    });
    return { store, sharedStore };
  }

  const output: Output = {
    ...createStores(),
    addPlain(css, rank, isImport = false) {
      const block = css && blockFor(css, rank, isImport);
      if (!block || blocks.has(block)) return;
      const engine = page();
      blocks.set(block, [shareBlock(block), ...(engine ? [addGlobal(engine, block)] : [])]);
    },
    addLasting(rule) {
      lasting.set(rule.name, rule);
      output.sharedStore.add(rule);
    },
    toCss() {
      const ordered = [...blocks.keys()].sort(
        (a, b) => +b.isImport - +a.isImport || a.order - b.order,
      );
      return [...ordered, ...output.store.rules.values()].map((rule) => rule.css).join('\n');
    },
    reset() {
      for (const undo of [...blocks.values()].flat()) undo();
      blocks.clear();
      for (const name of output.sharedStore.rules.keys()) sharedRules.delete(name);
      Object.assign(output, createStores());
      lasting.forEach((rule) => output.sharedStore.add(rule));
    },
  };
  return output;
}

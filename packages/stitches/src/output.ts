import { hash, sharedByCopies } from '@atomsheet/core/common';
import {
  addGlobal,
  createState,
  createStore,
  defaultEngine,
  type EngineState,
  GLOBAL_ATTRIBUTE,
  type GlobalBlock,
  type Store,
} from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { share, type Shared } from './sharing';

/** Where a kind of ordinary CSS stands. All of it comes before the native global styles. */
export const RANKS = { theme: -3e12, global: -2e12, base: -1e12 };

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

/** Blocks of one rank stand in the order of their first use. */
const blocksSoFar = sharedByCopies('Stitches blocks', () => ({ count: 0 }));

/** Whether a server has put a block on the page with `getCssText`. A copy would change the order. */
function isServed(css: string, { container }: EngineState): boolean {
  const elements = [...container!.querySelectorAll(`style:not([${GLOBAL_ATTRIBUTE}])`)];
  return elements.some(({ textContent }) => `\n${textContent}\n`.includes(`\n${css}\n`));
}

/** `root` is the document or shadow root to write to, `null` for none, or else the default. */
export function createOutput(root: Document | ShadowRoot | null | undefined): Output {
  const own = root && createState(root);
  const page = (): EngineState | null | undefined =>
    root === undefined && globalThis.document ? defaultEngine() : own;

  const lasting = new Map<string, Rule>();
  const blocks = new Map<string, GlobalBlock>();
  const removers: (() => void)[] = [];
  const shared: Shared = {
    blocks: () => blocks.values(),
    rules: () => output.sharedStore.rules.values(),
  };

  function announce(): void {
    if (!own) share(shared);
  }

  function createStores(): Pick<Output, 'store' | 'sharedStore'> {
    const store = createStore((rule) => page()?.store.add(rule));
    const sharedStore = createStore((rule) => {
      store.add(rule);
      announce();
    });
    // The page's engine also knows the atoms of native sheets.
    const { elementOf } = page()?.store ?? store;
    return { store: { ...store, elementOf }, sharedStore: { ...sharedStore, elementOf } };
  }

  const output: Output = {
    ...createStores(),
    addPlain(css, rank, isImport = false) {
      if (!css || blocks.has(css)) return;
      const block = {
        name: hash(css),
        css,
        order: rank + blocksSoFar.count++,
        isImport,
        owner: blocks,
      };
      blocks.set(css, block);
      announce();
      const engine = page();
      if (engine && !isServed(css, engine)) removers.push(addGlobal(engine, block));
    },
    addLasting(rule) {
      lasting.set(rule.name, rule);
      output.sharedStore.add(rule);
    },
    toCss() {
      const ordered = [...blocks.values()].sort(
        (a, b) => +b.isImport - +a.isImport || a.order - b.order,
      );
      return [...ordered, ...output.store.rules.values()].map((rule) => rule.css).join('\n');
    },
    reset() {
      for (const remove of removers.splice(0)) remove();
      blocks.clear();
      Object.assign(output, createStores());
      lasting.forEach((rule) => output.sharedStore.add(rule));
    },
  };
  return output;
}

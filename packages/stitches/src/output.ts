import { hash } from '@atomsheet/core/common';
import {
  createState,
  createStore,
  defaultEngine,
  type EngineState,
  isAtom,
  type Store,
} from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { share } from './sharing';
import { ORDERED_SHEET } from './sheet/ordered';
import { type PageSheet, pageSheetOf } from './sheet/page';
import { isRanked, type RankedRule } from './sheet/ranks';

/** Where the CSS of one `createStitches` goes while no provider says otherwise. */
export interface Output {
  /** For styled components. */
  store: Store;
  /** For `css()`, which has no hook to find a request by, so that every engine gets its rules. */
  sharedStore: Store;
  /** Adds ordinary CSS, unless it is there. */
  addPlain(css: string, rank: number): void;
  /** The same for CSS that outlasts `reset`, since its user may hold no more than a name. */
  addLasting(css: string, rank: number): void;
  toCss(): string;
  reset(): void;
}

/** `root` is the document or shadow root to write to, `null` for none, or else the default. */
export function createOutput(root: Document | ShadowRoot | null | undefined): Output {
  const own = root && createState(root);
  const page = (): EngineState | null | undefined =>
    root === undefined && globalThis.document ? defaultEngine() : own;

  function pageSheet(): PageSheet | undefined {
    const container = page()?.container;
    return container ? pageSheetOf(container) : undefined;
  }

  const plain = new Map<string, RankedRule>();
  const lasting = new Map<string, number>();
  const sharedRules = (): Iterable<Rule> => output.sharedStore.rules.values();

  function addToPage(rule: Rule): void {
    // The page's store never forgets a rule, and so would not take one again after `reset`.
    if (isRanked(rule) && !isAtom(rule)) pageSheet()?.add(rule);
    else page()?.store.add(rule);
  }

  function createStores(): Pick<Output, 'store' | 'sharedStore'> {
    const store = createStore(addToPage);
    const sharedStore = createStore((rule) => {
      store.add(rule);
      if (!own) share(sharedRules);
    });
    // The page's engine also knows the atoms of native sheets.
    const { elementOf } = page()?.store ?? store;
    return { store: { ...store, elementOf }, sharedStore: { ...sharedStore, elementOf } };
  }

  const output: Output = {
    ...createStores(),
    addPlain(css, rank) {
      if (!css || plain.has(css)) return;
      const rule = { name: hash(css), css, rank, sheet: ORDERED_SHEET };
      plain.set(css, rule);
      output.sharedStore.add(rule);
    },
    addLasting(css, rank) {
      lasting.set(css, rank);
      output.addPlain(css, rank);
    },
    toCss: () => ORDERED_SHEET.print([...output.store.rules.values()]),
    reset() {
      for (const rule of plain.values()) if (!lasting.has(rule.css)) pageSheet()?.remove(rule);
      plain.clear();
      Object.assign(output, createStores());
      lasting.forEach((rank, css) => output.addPlain(css, rank));
    },
  };
  // As in Stitches, CSS that is added to the page from now on wins its ties.
  pageSheet();
  return output;
}

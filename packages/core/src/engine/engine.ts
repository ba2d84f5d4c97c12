import { childOf, type Trail } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import type { ParsedSheet, Rule } from '../parser/model';
import { type SheetSource, sourceOf } from '../sheet';
import { type Container, createDocumentTarget } from '../target/document';
import type { Engine, RenderOptions, Sheet } from '../types';
import { createCx } from './cx';
import { createStore, type Store } from './store';

export interface EngineOptions {
  /** Where the rules go. The default is the document, if there is one; `null` means nowhere. */
  container?: Container | null | undefined;
  /** The Content Security Policy nonce for every style element. */
  nonce?: string | undefined;
}

/** What an engine sees of a theme. */
export interface Applicable {
  readonly className: string;
  readonly rules: readonly Rule[];
}

/** What an `Engine` is at run time. */
export interface EngineState extends Engine, EngineOptions {
  readonly store: Store;
  /** The blocks of global styles, in the order in which they stand before the rules. */
  readonly globals: Rule[];
}

/** The same sheets always give the same `cx`, so it can be a dependency of a hook. */
interface CxNode extends Trail<ParsedSheet> {
  cx?: unknown;
}

export function createEngine({
  container = globalThis.document,
  nonce,
}: EngineOptions = {}): Engine {
  const store = createStore(container && createDocumentTarget(container, nonce));
  const globals: Rule[] = [];
  const root: CxNode = { trail: [] };

  function render(sheets: Sheet | readonly Sheet[], options?: RenderOptions): unknown {
    let node = root;
    for (const sheet of Array.isArray(sheets) ? sheets : [sheets]) {
      node = childOf(node, (DEV ? sourceOf(sheet) : (sheet as SheetSource)).parse(options));
    }
    return (node.cx ??= createCx(node.trail, store));
  }

  const engine: EngineState = {
    store,
    globals,
    container,
    nonce,
    render: render as Engine['render'],
    applyTheme: ((theme: Applicable): string => {
      if (DEV && !theme?.rules) refuse('theme', theme, [], 'Pass what createTheme() returns.');
      theme.rules.forEach(store.add);
      return theme.className;
    }) as unknown as Engine['applyTheme'],
    toCss: () => [...globals, ...store.rules.values()].map((rule) => rule.css).join('\n'),
  };
  return engine;
}

export function stateOf(engine: Engine): EngineState {
  return engine as EngineState;
}

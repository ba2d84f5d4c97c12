import { childOf } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import type { Rule } from '../parser/model';
import { sourceOf } from '../sheet';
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
interface CxNode {
  children?: WeakMap<object, CxNode>;
  cx?: unknown;
}

export function createEngine({
  container = globalThis.document,
  nonce,
}: EngineOptions = {}): Engine {
  const store = createStore(container ? createDocumentTarget(container, nonce) : undefined);
  const globals: Rule[] = [];
  const root: CxNode = {};

  function render(sheets: Sheet | readonly Sheet[], options?: RenderOptions): unknown {
    const list: readonly Sheet[] = Array.isArray(sheets) ? sheets : [sheets];
    const parsed = list.map((sheet) => sourceOf(sheet).parse(options));
    const node = parsed.reduce(childOf, root);
    return (node.cx ??= createCx(parsed, store));
  }

  const engine: EngineState = {
    store,
    globals,
    container,
    nonce,
    render: render as Engine['render'],
    applyTheme(theme) {
      const applicable = theme as unknown as Applicable;
      if (DEV && !applicable?.rules) {
        refuse('theme', String(theme), [], 'Pass what createTheme() returns.');
      }
      applicable.rules.forEach(store.add);
      return applicable.className;
    },
    toCss: () => [...globals, ...store.rules.values()].map((rule) => rule.css).join('\n'),
  };
  return engine;
}

export function stateOf(engine: Engine): EngineState {
  return engine as EngineState;
}

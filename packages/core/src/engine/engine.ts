import { childOf } from '../data';
import { parsedSheetOf } from '../sheet';
import { type Container, createDocumentTarget } from '../target/document';
import type { Cx, Sheet } from '../types';
import { createCx } from './cx';
import { createStore, type Store } from './store';

export interface EngineOptions {
  /** Where the rules go. The default is the document, if there is one; `null` means nowhere. */
  container?: Container | null | undefined;
  /** The Content Security Policy nonce for every style element. */
  nonce?: string | undefined;
}

/** Holds the rules of one target: a document, a shadow root or a server response. */
export interface Engine {
  /** Gives the `cx` of a sheet, or of several sheets in rising order of precedence. */
  render<One extends Sheet>(sheet: One): Cx<[One]>;
  render<const Many extends readonly Sheet[]>(sheets: Many): Cx<Many>;
  /** Every rule rendered so far, one on each line. */
  toCss(): string;
  /** @internal */
  readonly store: Store;
  /** @internal */
  readonly nonce: string | undefined;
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
  const root: CxNode = {};

  function render(sheets: Sheet | readonly Sheet[]): unknown {
    const parsed = (Array.isArray(sheets) ? sheets : [sheets]).map(parsedSheetOf);
    const node = parsed.reduce(childOf, root);
    return (node.cx ??= createCx(parsed, store));
  }

  return {
    store,
    nonce,
    render: render as Engine['render'],
    toCss: () => [...store.rules.values()].map((rule) => rule.css).join('\n'),
  };
}

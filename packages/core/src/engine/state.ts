import { childOf, type Trail } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import type { ParsedSheet, Rule } from '../parser/model';
import { type SheetSource, sourceOf } from '../sheet';
import { type Container, createDocumentTarget } from '../target/document';
import type { Engine, RenderOptions, Sheet } from '../types';
import { createCx } from './cx';
import { createStore, type Store } from './store';

/** The same sheets always give the same `cx`, so it can be a dependency of a hook. */
interface CxNode extends Trail<ParsedSheet> {
  cx?: unknown;
}

/**
 * An engine without its methods, which an app that never calls `createEngine` does not bundle. It
 * is the root of its own tree of `cx` functions.
 */
export interface EngineState extends Trail<ParsedSheet> {
  readonly container: Container | null | undefined;
  readonly nonce: string | undefined;
  readonly store: Store;
  /** The blocks of global styles, in the order in which they stand before the rules. */
  readonly globals: Rule[];
}

/** What an engine sees of a theme. */
export interface Applicable {
  readonly className: string;
  readonly rules: readonly Rule[];
}

export function createState(container: EngineState['container'], nonce?: string): EngineState {
  const store = createStore(container && createDocumentTarget(container, nonce));
  return { container, nonce, store, globals: [], trail: [] };
}

export function stateOf(engine: Engine): EngineState {
  return engine as unknown as EngineState;
}

export function cxOf<Cx>(
  engine: EngineState,
  sheets: readonly Sheet[],
  options?: RenderOptions,
): Cx {
  let node: CxNode = engine;
  for (const sheet of sheets) {
    node = childOf(
      node,
      (DEV ? sourceOf(sheet) : (sheet as unknown as SheetSource)).parse(options),
    );
  }
  return (node.cx ??= createCx(node.trail, engine.store)) as Cx;
}

/** Adds a theme's rules, and gives its class. */
export function applyTheme({ store }: EngineState, given: RenderOptions['theme']): string {
  const theme = given as unknown as Applicable;
  if (DEV && !theme?.rules) refuse('theme', theme, [], 'Pass what createTheme() returns.');
  theme.rules.forEach(store.add);
  return theme.className;
}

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

/** An engine without the methods that only `createEngine` brings into a bundle. */
export interface EngineState extends Partial<Pick<Engine, 'applyTheme'>> {
  render<Cx>(sheets: Sheet | readonly Sheet[], options?: RenderOptions): Cx;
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
  const root: CxNode = { trail: [] };

  function render<Cx>(sheets: Sheet | readonly Sheet[], options?: RenderOptions): Cx {
    let node = root;
    for (const sheet of Array.isArray(sheets) ? sheets : [sheets]) {
      node = childOf(node, (DEV ? sourceOf(sheet) : (sheet as SheetSource)).parse(options));
    }
    return (node.cx ??= createCx(node.trail, store)) as Cx;
  }

  return { container, nonce, store, globals: [], render };
}

export function stateOf(engine: Engine): EngineState {
  return engine as unknown as EngineState;
}

/** Adds a theme's rules, and gives its class. */
export function addTheme({ store }: EngineState, given: RenderOptions['theme']): string {
  const theme = given as unknown as Applicable;
  if (DEV && !theme?.rules) refuse('theme', theme, [], 'Pass what createTheme() returns.');
  theme.rules.forEach(store.add);
  return theme.className;
}

/** The same for a provider, whose engine may have a method of its own for it. */
export function applyTheme(engine: EngineState, theme: RenderOptions['theme']): string {
  return engine.applyTheme ? engine.applyTheme(theme!) : addTheme(engine, theme);
}

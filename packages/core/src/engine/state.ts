import { DEV } from '../development';
import { refuse } from '../error';
import type { Rule } from '../model/declaration';
import type { ResolvableSheet } from '../resolver/resolvable';
import { type Container, createDocumentTarget } from '../target/document';
import { endPageStart } from '../target/vite-styles';
import { type AnyCx, createCx } from './cx';
import { type Sheet, sourceOf } from './sheet';
import { createStore, type Store } from './store';
import type { Applicable, RenderOptions, Surroundings, Theme, ThemeSwitch } from './theme';

/** An engine without the methods that only `createEngine` brings into a bundle. */
export interface EngineState {
  render(sheets: Sheet | readonly Sheet[], surroundings?: Surroundings): AnyCx;
  applyTheme?(theme: Theme | ThemeSwitch): string;
  readonly container: Container | null | undefined;
  readonly nonce: string | undefined;
  readonly store: Store;
  /** The blocks of global styles, in the order in which they stand before the rules. */
  readonly globals: Rule[];
  /** For an engine with no container: takes each new rule and block of global styles. */
  readonly onAdd: ((rule: Rule) => void) | undefined;
}

/** A list of sheets. The same list always gives the same `cx`, so that a hook can depend on it. */
interface SheetList {
  readonly sheets: readonly ResolvableSheet[];
  longer?: WeakMap<ResolvableSheet, SheetList>;
  cx?: AnyCx;
}

function append(list: SheetList, sheet: ResolvableSheet): SheetList {
  let longer = (list.longer ??= new WeakMap()).get(sheet);
  if (!longer) list.longer.set(sheet, (longer = { sheets: [...list.sheets, sheet] }));
  return longer;
}

export function createState(
  container: EngineState['container'],
  nonce?: string,
  onAdd?: EngineState['onAdd'],
): EngineState {
  if (DEV && container) endPageStart();
  const store = createStore(container ? createDocumentTarget(container, nonce) : onAdd);
  const empty: SheetList = { sheets: [] };

  function render(sheets: Sheet | readonly Sheet[], surroundings?: Surroundings): AnyCx {
    let list = empty;
    for (const sheet of Array.isArray(sheets) ? sheets : [sheets]) {
      list = append(list, sourceOf(sheet).parse(surroundings));
    }
    return (list.cx ??= createCx(list.sheets, store));
  }

  return { container, nonce, store, globals: [], render, onAdd };
}

/** Adds a theme's rules, and gives its class. */
export function addTheme({ store }: EngineState, given: RenderOptions['theme']): string {
  const theme = given as (Theme | ThemeSwitch) & Applicable;
  if (!theme?.rules) refuse('theme', theme, [], 'Pass what createTheme() returns.');
  theme.rules.forEach(store.add);
  return theme.className;
}

/** The same for a provider, whose engine may have a method of its own for it. */
export function applyTheme(engine: EngineState, theme: RenderOptions['theme']): string {
  return engine.applyTheme ? engine.applyTheme(theme!) : addTheme(engine, theme);
}

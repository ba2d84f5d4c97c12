import { refuse } from '../error';
import type { Container } from '../target/document';
import type { Cx } from './cx-types';
import type { Sheet } from './sheet';
import { addTheme, createState, type EngineState } from './state';
import type { RenderOptions, Theme, ThemeSwitch } from './theme';

/** Holds the rules of one target: a document, a shadow root or a server response. */
export interface Engine {
  /** Gives the `cx` of a sheet, or of several sheets in rising order of precedence. */
  render<One extends Sheet>(sheet: One, options?: RenderOptions): Cx<[One]>;
  render<const Many extends readonly Sheet[]>(sheets: Many, options?: RenderOptions): Cx<Many>;
  /** Adds a theme's variables, and gives the class that applies them to a subtree. */
  applyTheme(theme: Theme | ThemeSwitch): string;
  /** The global styles and every rule rendered so far, one rule on each line. */
  toCss(): string;
}

export interface EngineOptions {
  /** Where the rules go. The default is the document, if there is one; `null` means nowhere. */
  container?: Container | null | undefined;
  /** The Content Security Policy nonce for every style element. */
  nonce?: string | undefined;
}

export function createEngine({
  container = globalThis.document,
  nonce,
}: EngineOptions = {}): Engine {
  const state = createState(container, nonce);
  const methods: Omit<Engine, 'render'> = {
    applyTheme: (theme) => addTheme(state, theme),
    toCss() {
      const rules = [...state.globals, ...state.store.rules.values()];
      const sheet = rules.find((rule) => rule.sheet)?.sheet;
      return sheet ? sheet.print(rules) : rules.map(({ css }) => css).join('\n');
    },
  };
  return Object.assign(state, methods);
}

/** Every engine is also its own state. */
export function stateOf(engine: Engine): EngineState {
  const state = engine as Engine & EngineState;
  if (!state?.store) refuse('engine', engine, [], 'Pass what createEngine() returns.');
  return state;
}

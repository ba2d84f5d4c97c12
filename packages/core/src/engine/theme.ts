import type { ColorScheme, ContrastLevel, Direction } from '@aesthetic/types';
import type { Rule } from '../model/declaration';

type TokenScales = Readonly<Record<string, Readonly<Record<string, string | number>>>>;

declare const theme: unique symbol;

/** Token values for a subtree, made by `createTheme`. A bare `Theme` is any theme. */
export interface Theme<out Tokens = TokenScales> {
  /** Exists only in the types. */
  readonly [theme]: true;
  readonly name: string;
  readonly scheme: ColorScheme;
  readonly contrast: ContrastLevel;
  /** Every token's value, with references followed. */
  readonly tokens: Tokens;
}

/** The choices for the document's theme, made by `createThemeSwitch`. */
export interface ThemeSwitch {
  readonly themes: readonly Theme[];
  /** The text of a head script that restores the remembered choice before the first frame. */
  readonly script: string;
  /** The name of the chosen theme, or `null` while the visitor's preferences decide. */
  readonly choice: string | null;
  /** The theme that shows now. */
  readonly current: Theme;
  /** Chooses and remembers a theme. `null` goes back to the visitor's preferences. */
  set(theme: Theme | string | null): void;
  /** Calls the listener when the choice or the current theme changes. Gives a function to stop. */
  subscribe(listener: (theme: Theme) => void): () => void;
}

export interface RenderOptions {
  readonly theme?: Theme | ThemeSwitch | undefined;
  readonly direction?: Direction | undefined;
}

/** Where a sheet is rendered. A framework lists the nearest theme of every system in `themes`. */
export interface Surroundings extends RenderOptions {
  readonly themes?: readonly RenderOptions['theme'][];
}

/** What an engine sees of a theme or a switch. */
export interface Applicable {
  readonly className: string;
  readonly rules: readonly Rule[];
}

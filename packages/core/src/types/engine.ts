import type { Cx } from './selection';
import type { Sheet } from './sheet';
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

import { checkCompileSettings, type Use } from '@atomsheet/build/internal';
import { isData, refuse } from '@atomsheet/core/common';

export interface AtomsheetOptions {
  /**
   * Whether `next build` compiles the styles. With `'strict'`, it is an error to leave any to the
   * interpreter. The default is `true`.
   */
  compile?: boolean | 'strict' | undefined;
  /** Glob patterns for the sources to compile. The default is the project's own. */
  include?: string | readonly string[] | undefined;
  /** Import aliases, besides the `paths` of `tsconfig.json`. */
  alias?: Readonly<Record<string, string>> | undefined;
  /** Combinations and responsive choices that no call site spells out. */
  uses?: readonly Use[] | undefined;
  /** Leaves out the tokens that nothing in the project names. */
  pruneTokens?: boolean | undefined;
  /** Starts every compiled class name. */
  prefix?: string | undefined;
}

export function checkOptions(options: unknown): void {
  const source = 'withAtomsheet';
  if (!isData(options)) refuse('options', options, [source], 'Use an object.');
  if ('out' in options) refuse('option', 'out', [source], 'Next names the file. Leave it out.');
  const { compile = true } = options;
  checkCompileSettings({ ...options, compile: compile === false || compile }, source);
}

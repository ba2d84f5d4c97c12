import { isData, refuse, suggest } from '@atomsheet/core/common';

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
  /** Starts every compiled class name. */
  prefix?: string | undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && !!value;

const CHECKS: Record<keyof AtomsheetOptions, [test: (value: unknown) => boolean, wanted: string]> =
  {
    compile: [
      (value) => typeof value === 'boolean' || value === 'strict',
      "true, false or 'strict'",
    ],
    include: [
      (value) => [value].flat().length > 0 && [value].flat().every(isText),
      'a glob pattern, or a list of them',
    ],
    alias: [(value) => isData(value) && Object.values(value).every(isText), 'an object of paths'],
    prefix: [
      (value) => typeof value === 'string' && /^[a-z][\w-]*$/i.test(value),
      'a letter, and then any letters, digits, "-" or "_"',
    ],
  };

export function checkOptions(options: unknown): void {
  const path = ['withAtomsheet'];
  if (!isData(options)) refuse('options', options, path, 'Use an object.');
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, key)) refuse('option', key, path, suggest(key, Object.keys(CHECKS)));
    const [test, wanted] = CHECKS[key as keyof AtomsheetOptions];
    if (value !== undefined && !test(value)) refuse('option', key, path, `Give it ${wanted}.`);
  }
}

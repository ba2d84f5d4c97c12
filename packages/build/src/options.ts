import { isData, refuse, suggest } from '@atomsheet/core/common';

/** A `cx` call that the build would not find alone: several elements, or responsive variants. */
export interface Use {
  /** Exported sheets or styled components, weakest first: `'Button'`, or `'src/a.ts#sheet'`. */
  from: string | readonly string[];
  /** The elements of the call. The default is the first of each sheet, or a component's own. */
  elements?: readonly string[];
  /** Variants with a fixed, usually responsive, choice. The others take every value. */
  variants?: Readonly<Record<string, unknown>>;
}

/** One CSS file. */
export interface Bundle {
  /** Glob patterns for the modules and `.sheet.css` files to read. */
  include: string | readonly string[];
  /** The CSS file to write. */
  out: string;
  /** A JavaScript module to write, which tells the runtime what the file holds. */
  manifest?: string;
  uses?: readonly Use[];
  /** Import aliases, besides the `paths` of `tsconfig.json`. */
  alias?: Readonly<Record<string, string>>;
}

/** The default export of `atomsheet.config.ts`. */
export type Config = Bundle | readonly Bundle[];

/** The plugin's options, when it compiles. */
export interface CompileSettings extends Partial<Omit<Bundle, 'manifest'>> {
  compile: true | 'strict';
  prefix?: string;
  pruneTokens?: boolean;
  out: string;
}

const isText = (value: unknown): boolean => typeof value === 'string' && !!value;
const isTexts = (value: unknown): boolean =>
  [value].flat().length > 0 && [value].flat().every(isText);

type Shape = Readonly<Record<string, readonly [test: (value: unknown) => boolean, wanted: string]>>;

const USE: Shape = {
  from: [isTexts, 'the name of an export, or a list of them'],
  elements: [(value) => Array.isArray(value) && isTexts(value), 'a list of names'],
  variants: [isData, 'an object'],
};

const BUNDLE: Shape = {
  include: [isTexts, 'a glob pattern, or a list of them'],
  out: [isText, 'the path of a CSS file'],
  manifest: [isText, 'the path of a JavaScript file'],
  uses: [Array.isArray, 'a list'],
  alias: [isData, 'an object'],
};

const COMPILE: Shape = {
  compile: [(value) => value === true || value === 'strict', "true, false or 'strict'"],
  prefix: [
    (value) => typeof value === 'string' && /^[a-z][a-z\d]*$/i.test(value),
    'a letter, and then any letters and digits',
  ],
  pruneTokens: [(value) => typeof value === 'boolean', 'true or false'],
  include: BUNDLE.include!,
  out: [
    (value) => typeof value === 'string' && /^(?![\\/]|\w:|\.+[\\/]).+\.css$/.test(value),
    'the path of a CSS file inside the output folder, such as "css/atoms.css"',
  ],
  uses: BUNDLE.uses!,
  alias: [
    (value) => isData(value) && Object.values(value).every(isText),
    'an object with a path for each alias',
  ],
};

function check(
  value: unknown,
  shape: Shape,
  required: readonly string[],
  path: readonly string[],
): void {
  if (!isData(value)) refuse('options', value, path, 'Use an object.');
  for (const key of new Set([...Object.keys(value), ...required])) {
    if (!Object.hasOwn(shape, key)) refuse('option', key, path, suggest(key, Object.keys(shape)));
    const [test, wanted] = shape[key]!;
    const isLeftOut = value[key] === undefined && !required.includes(key);
    if (!isLeftOut && !test(value[key])) refuse('option', key, path, `Give it ${wanted}.`);
  }
}

function checkUses<Options extends Pick<Bundle, 'uses'>>(
  options: Options,
  source: string,
): Options {
  for (const use of options.uses ?? []) check(use, USE, ['from'], [source, 'uses']);
  return options;
}

export function checkBundle(value: unknown, source: string): Bundle {
  check(value, BUNDLE, ['include', 'out'], [source]);
  return checkUses(value as Bundle, source);
}

export function checkCompileSettings(value: unknown, source: string): CompileSettings {
  check(value, COMPILE, ['compile'], [source]);
  return checkUses(value as CompileSettings, source);
}

import type { Theme } from '@atomsheet/core';
import { type Data, DEV, entriesOf, hash, refuse } from '@atomsheet/core/common';
import { type CreateSheet, type Resolvable, wrap } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { expectData } from '@atomsheet/core/parser';
import { parseCondition, print, readTokens } from '@atomsheet/core/syntax';
import stringify from 'fast-json-stable-stringify';
import { defineLayer } from './layers';
import { animationRulesIn } from './tokens/animations';
import type { TokenTable } from './tokens/references';
import { revisionMark } from './tokens/revisions';
import { declareTokens, readTokenTable } from './tokens/table';
import { warnOfUnknownOptions } from './unknown-options';

/** Mirrors a declaration for right-to-left text. */
export type Flip = (property: string, value: string) => [property: string, value: string];

/** A method's parameter is compared both ways, so a util may take any type. */
interface UtilHolder {
  util(value: unknown): object;
}

export interface SystemConfig {
  readonly tokens?: Theme['tokens'];
  /** Named conditions: media queries, or whole `@container` and `@supports` rules. */
  readonly media?: Readonly<Record<string, string>>;
  /** Properties of your own, each a function from a value to a block. */
  readonly utils?: Readonly<Record<string, UtilHolder['util']>>;
  readonly mixins?: Readonly<Record<string, object>>;
  /** The step of `css.unit`: pixels, or a length. The default is 8. */
  readonly unit?: number | string;
  /** Starts the variable names. The default is derived from the tokens. */
  readonly prefix?: string;
  /** A cascade layer for all the system's CSS. `'components'` puts it under Tailwind's utilities. */
  readonly layer?: string;
  /** With `'written'`, each of its sheets behaves as one CSS file. */
  readonly order?: 'written';
  /** The `flip` of `atomsheet/rtl`. */
  readonly flip?: Flip;
  /** Lets outside classes follow responsive selections: `true` gives Tailwind's `md:px-4`. */
  readonly responsiveClasses?: boolean | ((className: string, condition: string) => string);
  /** Tidies the outside classes of each result, as `twMerge` does. */
  readonly mergeClasses?: (classNames: string) => string;
}

/** A system's options, checked. The object also serves as the system's identity. */
export interface Settings {
  readonly tokens: TokenTable;
  /** Starts each variable's name. It ends in a hyphen unless it is empty. */
  readonly prefix: string;
  readonly conditions: ReadonlyMap<string, string>;
  readonly utils: ReadonlyMap<string, unknown>;
  readonly mixins: ReadonlyMap<string, unknown>;
  readonly unit: readonly [size: number, suffix: string];
  /** The at-rules around all its rules. */
  readonly layer: readonly string[];
  readonly layerName: string | undefined;
  /** What must come before the first of those rules. */
  readonly layerOrder: readonly Rule[];
  readonly order: SystemConfig['order'];
  readonly flip: Flip | undefined;
  readonly responsiveClasses: SystemConfig['responsiveClasses'];
  readonly mergeClasses: SystemConfig['mergeClasses'];
  /** Does the work of `responsiveClasses`, where that is on. */
  prefixClasses?: ((element: Resolvable, settings: Settings) => Resolvable) | undefined;
  /** What its sheets need on the page: the tokens' values outside any theme. */
  readonly rootRules: readonly Rule[];
  /** The names of the sheets that some theme restyles. */
  readonly restyled: Set<string>;
  /** Makes a sheet of this system. A theme uses it on components that have no system of their own. */
  createSheet?: CreateSheet;
}

/** The key under which a system has its settings. Another copy of the package may ask for them. */
export const SETTINGS = /* @__PURE__ */ Symbol.for('atomsheet.settings');

export function settingsOf(system: unknown): Settings | undefined {
  return Reflect.get(Object(system), SETTINGS);
}

export function ruleOf(css: string): Rule {
  return { name: hash(css), css };
}

function readOption(name: string, value: unknown, pattern: RegExp, fix: string | false): string[] {
  return pattern.exec(String(value)) ?? refuse(name, String(value), ['createSystem()'], fix);
}

function readConditions(media: Data): Map<string, string> {
  const path = ['createSystem()', 'media'];
  return new Map(
    entriesOf(media).map(([name, query]) => {
      if (
        /^(?:initial|media|supports|container|selectors|variables|fallbacks|variants|defaults|class|root)$|[^\w-]/.test(
          name,
        )
      ) {
        refuse('condition name', name, path, DEV && 'Use a plain word that no at-rule has.');
      }
      const place = [...path, name];
      const tokens = readTokens(String(query), 'query', place);
      const key = tokens[0]?.type === 'at' ? print(tokens) : `@media ${print(tokens)}`;
      // That one can stand in a block, though it cannot be responsive.
      return [name, key === '@starting-style' ? key : parseCondition(key, place)];
    }),
  );
}

const OPTIONS: readonly (keyof SystemConfig)[] = [
  'tokens',
  'media',
  'utils',
  'mixins',
  'unit',
  'prefix',
  'layer',
  'order',
  'flip',
  'responsiveClasses',
  'mergeClasses',
];

export function readSettings(options: SystemConfig): Settings {
  if (DEV) warnOfUnknownOptions(options, OPTIONS, 'createSystem()');
  const groupOf = (name: 'media' | 'utils' | 'mixins'): Data =>
    expectData(options[name] ?? {}, ['createSystem()', name]);
  if (options.order && options.order !== 'written') {
    refuse('order', options.order, ['createSystem()'], DEV && 'Use "written", or leave it out.');
  }
  const tokens = readTokenTable(options.tokens, ['tokens']);

  // Without a prefix of its own, a system gets one that keeps it apart from other systems.
  const { prefix: word = `s${hash(stringify(options.tokens ?? {})).slice(0, 5)}` } = options;
  readOption('prefix', word, /^[\w-]*$/, DEV && 'Use letters, digits and hyphens.');
  const prefix = word && `${word}-`;

  const own = options.layer ? defineLayer(options.layer) : undefined;
  const layer = own ? [`@layer ${own.name}`] : [];
  const layerOrder = own?.order ? [ruleOf(own.order)] : [];
  const [, size, suffix] = readOption(
    'unit',
    options.unit ?? 8,
    /^(\d*\.?\d+)([a-z%]*)$/,
    DEV && 'Use a number of pixels, or a length such as "0.5rem".',
  );
  const variables = declareTokens(tokens, prefix, ['tokens']).join(';');
  const root = wrap(layer, `:where(:root,:host){${variables}}`);

  return {
    tokens,
    prefix,
    layer,
    layerName: own?.name,
    layerOrder,
    conditions: readConditions(groupOf('media')),
    utils: new Map(entriesOf(groupOf('utils'))),
    mixins: new Map(entriesOf(groupOf('mixins'))),
    unit: [Number(size), suffix || 'px'],
    order: options.order,
    flip: options.flip,
    responsiveClasses: options.responsiveClasses,
    mergeClasses: options.mergeClasses,
    rootRules: [
      ...layerOrder,
      ...animationRulesIn(root),
      ...(variables ? [ruleOf(DEV ? revisionMark(prefix, root) + root : root)] : []),
    ],
    restyled: new Set(),
  };
}

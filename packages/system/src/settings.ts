import { type Data, DEV, entriesOf, hash, refuse } from '@atomsheet/core/common';
import type { CreateSheet, Resolvable } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { ampersandsIn, expectData } from '@atomsheet/core/parser';
import { parseCondition, print, readTokens } from '@atomsheet/core/syntax';
import stringify from 'fast-json-stable-stringify';
import { createFamily, type Family, ruleOf, rulesInScopes, warnOfSiblings } from './family';
import { defineLayer } from './layers';
import { declareRoot, type TokenSet } from './root';
import { animationRulesIn } from './tokens/animations';
import { findFollowers, type TokenFormat } from './tokens/print';
import type { TokenTable } from './tokens/references';
import { revisionMark } from './tokens/revisions';
import { isScheme, readTokenTable } from './tokens/table';
import { warnOfUnknownOptions } from './unknown-options';

/** Mirrors a declaration for right-to-left text. */
export type Flip = (property: string, value: string) => [property: string, value: string];

/** A method's parameter is compared both ways, so a util may take any type. */
interface UtilHolder {
  util(value: unknown): object;
}

/** It is a `TokenGroup` too, and is only there for editors to offer its keys. */
type VaryingToken = Readonly<Record<'initial' | '@dark' | '@light', string | number>>;

/** Values by name. An object is a group, unless it has an `@` key: then it is one token that varies. */
interface TokenGroup {
  readonly [name: string]: string | number | TokenGroup | VaryingToken;
}

export interface SystemConfig {
  /** A system to add to. The two share their variables and their themes. */
  readonly extends?: object;
  readonly tokens?: Readonly<Record<string, TokenGroup>>;
  /** Named conditions: media queries, whole `@container` and `@supports` rules, or selectors with `&`. */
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
export interface Settings extends TokenFormat {
  readonly family: Family;
  readonly tokens: TokenTable;
  /** Its own tokens, after those of the systems that it extends. */
  readonly tokenSets: readonly TokenSet[];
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
  /** Makes a sheet of this system. A theme uses it on components that have no system of their own. */
  createSheet?: CreateSheet;
}

/** The key under which a system has its settings. Another copy of the package may ask for them. */
export const SETTINGS = /* @__PURE__ */ Symbol.for('atomsheet.settings');

export function settingsOf(system: unknown): Settings | undefined {
  return Reflect.get(Object(system), SETTINGS);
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
      if (tokens[0]?.type !== 'at' && ampersandsIn(tokens).length) return [name, print(tokens)];
      const key = tokens[0]?.type === 'at' ? print(tokens) : `@media ${print(tokens)}`;
      // That one can stand in a block, though it cannot be responsive.
      return [name, key === '@starting-style' ? key : parseCondition(key, place)];
    }),
  );
}

const OPTIONS: readonly (keyof SystemConfig)[] = [
  'extends',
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

/** The tokens of the base were written for its own conditions and schemes, and would not follow others. */
function joinConditions(
  base: Settings | undefined,
  own: ReadonlyMap<string, string>,
): Map<string, string> {
  for (const [name, condition] of base ? own : []) {
    const known = base!.conditions.get(name);
    if (known ? known === condition : !isScheme(name)) continue;
    refuse(
      'condition name',
      name,
      ['createSystem()', 'media'],
      DEV && 'It means something else in the system that this extends. Choose another.',
    );
  }
  return new Map([...(base?.conditions ?? []), ...own]);
}

function readPrefix({ prefix, tokens = {} }: SystemConfig, base: Settings | undefined): string {
  // Without a prefix of its own, a system gets one that keeps it apart from other systems.
  const word = prefix ?? base?.prefix.slice(0, -1) ?? `s${hash(stringify(tokens)).slice(0, 5)}`;
  readOption('prefix', word, /^[\w-]*$/, DEV && 'Use letters, digits and hyphens.');
  if (base && base.prefix !== (word && `${word}-`)) {
    refuse(
      'prefix',
      word,
      ['createSystem()'],
      DEV && 'It shares the variables of the system that it extends. Leave it out.',
    );
  }
  return word && `${word}-`;
}

function readUnit({ unit }: SystemConfig, base: Settings | undefined): Settings['unit'] {
  if (base && unit === undefined) return base.unit;
  const fix = DEV && 'Use a number of pixels, or a length such as "0.5rem".';
  const [, size, suffix] = readOption('unit', unit ?? 8, /^(\d*\.?\d+)([a-z%]*)$/, fix);
  return [Number(size), suffix || 'px'];
}

export function readSettings(options: SystemConfig): Settings {
  if (DEV) warnOfUnknownOptions(options, OPTIONS, 'createSystem()');
  const groupOf = (name: 'media' | 'utils' | 'mixins'): Data =>
    expectData(options[name] ?? {}, ['createSystem()', name]);
  if (options.order && options.order !== 'written') {
    refuse('order', options.order, ['createSystem()'], DEV && 'Use "written", or leave it out.');
  }
  const base = settingsOf(options.extends);
  if (options.extends && !base) {
    refuse(
      'system',
      options.extends,
      ['createSystem()', 'extends'],
      DEV && 'Pass what createSystem() returns.',
    );
  }

  const conditions = joinConditions(base, readConditions(groupOf('media')));
  const tokens = readTokenTable(options.tokens, ['tokens'], { conditions, base: base?.tokens });
  const prefix = readPrefix(options, base);
  const format = { prefix, conditions, followers: findFollowers(tokens, { prefix, conditions }) };

  const layerName = options.layer ?? base?.layerName;
  const own = layerName ? defineLayer(layerName) : undefined;
  const layer = own ? [`@layer ${own.name}`] : [];
  const layerOrder = own?.order ? [ruleOf(own.order)] : [];

  const family = base?.family ?? createFamily();
  const { set, css } = declareRoot(format, { tokens, base: base?.tokens, layer });
  const added = set.whole ? [set.whole] : [];
  if (DEV && set.whole) warnOfSiblings(family, set.whole);
  family.extensions.push(...added);
  const id = DEV ? `${prefix} ${base?.tokenSets.length}` : '';

  return {
    ...format,
    family,
    tokens,
    tokenSets: [...(base?.tokenSets ?? []), set],
    layer,
    layerName: own?.name,
    layerOrder,
    utils: new Map([...(base?.utils ?? []), ...entriesOf(groupOf('utils'))]),
    mixins: new Map([...(base?.mixins ?? []), ...entriesOf(groupOf('mixins'))]),
    unit: readUnit(options, base),
    order: options.order ?? base?.order,
    flip: options.flip ?? base?.flip,
    responsiveClasses: options.responsiveClasses ?? base?.responsiveClasses,
    mergeClasses: options.mergeClasses ?? base?.mergeClasses,
    rootRules: [
      ...(base?.rootRules ?? []),
      ...layerOrder,
      ...animationRulesIn(css),
      ...(css ? [ruleOf(DEV ? revisionMark(id, css) + css : css)] : []),
      ...rulesInScopes(added, family.scopes, layer),
    ],
  };
}

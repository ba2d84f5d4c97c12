import {
  cached,
  clean,
  type Data,
  DEV,
  MAX_DEPTH,
  MAX_SELECTORS,
  print,
  readList,
  refuse,
} from '@atomsheet/core/internal';
import { type Config, dashed, ownValue } from './config';
import { leniently } from './lenient';
import { withoutRanges } from './ranges';
import {
  quoteContent,
  splitShorthand,
  takesPixels,
  withFallbacks,
  withoutSemicolon,
  withVariables,
} from './values';

/** Where some declarations stand. In a component, `&` is its class. */
interface Place {
  readonly path: readonly string[];
  readonly conditions: readonly string[];
  readonly selectors: readonly string[];
}

/** Declarations that follow one another in one place, as plain CSS. */
export interface Run {
  readonly place: Place;
  readonly block: Record<string, string | string[]>;
}

interface Name {
  readonly camel: string;
  readonly isPixels: boolean;
}

const names = new Map<string, Name>();
const atRulesByConfig = new WeakMap<Config, Map<string, string>>();

function readName(key: string): Name {
  const camel = /[A-Z]/.test(key)
    ? key
    : key.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
  return { camel, isPixels: takesPixels(camel) };
}

/** Tokens, keyframes and arrays are objects too, but stand for their text. */
function isBlock(value: unknown): value is Data {
  return (
    typeof value === 'object' &&
    !!value &&
    (value.toString ?? Object.prototype.toString) === Object.prototype.toString
  );
}

/** Checks an at-rule, and writes out a named or a range query. */
export function readAtRule(key: string, { media }: Config, path: readonly string[]): string {
  const named = ownValue(media, key.slice(1));
  const text = clean(withoutRanges(named === undefined ? key : `@media ${named}`));
  readList(text, 'query', path);
  return text;
}

function nest(parents: readonly string[], key: string, path: readonly string[]): string[] {
  const branches = /^[\w &:.>+~*-]+$/.test(key)
    ? [key.trim()]
    : readList(clean(key), 'selector', path).map((tokens) => print(tokens).trim());
  if (!parents.length) return branches;
  if (branches.length * parents.length > MAX_SELECTORS) {
    refuse('selector', key, path, DEV && `Its lists multiply past ${MAX_SELECTORS}. Use :is().`);
  }

  return parents.flatMap((parent) =>
    branches.map((branch) => {
      const pieces = branch.split('&');
      if (pieces.length === 1) return `${parent} ${branch}`;
      return pieces.join(pieces.length > 2 && /[ +>~]/.test(parent) ? `:is(${parent})` : parent);
    }),
  );
}

/** Translates a Stitches style into runs of plain declarations, in written order. */
export function flatten(style: Data, config: Config, path: readonly string[], root?: '&'): Run[] {
  const { prefix, themeMap, utils } = config;
  if (!atRulesByConfig.has(config)) atRulesByConfig.set(config, new Map());
  const atRules = atRulesByConfig.get(config)!;
  const runs: Run[] = [];
  let lastPlace: Place | undefined;

  function declare(place: Place, key: string, { camel, isPixels }: Name, value: unknown): void {
    if (value === undefined || value === null) return;
    // In `@property`, `inherits: false` is meant as it stands.
    if (value === false && place.selectors.length) return;

    const isVariable = key[0] === '$' || key.startsWith('--');
    let text =
      typeof value === 'number'
        ? `${value}${isPixels && value ? 'px' : ''}`
        : withVariables(withoutSemicolon(String(value)), prefix, ownValue(themeMap, camel));
    if (key === 'content') text = quoteContent(text);
    if (!text && !isVariable) return;

    if (place !== lastPlace) runs.push({ place: (lastPlace = place), block: {} });
    const { block } = runs.at(-1)!;
    let property = key[0] === '$' ? `--${dashed(prefix)}${key.slice(1).replaceAll('$', '-')}` : key;
    // The parser ignores spaces after a key, so they keep a repeated one apart.
    while (property in block) property += ' ';
    block[property] = withFallbacks(camel, text);
  }

  function enter(place: Place, key: string, block: Data, openUtil: unknown): void {
    const inner = [...place.path, key];
    if (inner.length > MAX_DEPTH) {
      refuse('block', key, inner.slice(0, 4), DEV && 'It contains itself. Break the cycle.');
    }
    const { conditions, selectors } = place;
    const next = leniently(() => [
      key[0] === '@'
        ? {
            path: inner,
            selectors,
            conditions: [
              ...conditions,
              cached(atRules, key, () => readAtRule(key, config, place.path)),
            ],
          }
        : { path: inner, conditions, selectors: nest(selectors, key, place.path) },
    ])[0];
    if (next) read(next, block, openUtil);
  }

  function read(place: Place, block: Data, openUtil?: unknown): void {
    for (const key in block) {
      const value = block[key];
      if (key[0] === '@') {
        for (const item of Array.isArray(value) ? value : [value]) {
          if (isBlock(item)) enter(place, key, item, openUtil);
          else declare(place, key, readName(key), item);
        }
        continue;
      }

      const name = cached(names, key, readName);
      const util = ownValue(utils, name.camel);
      if (isBlock(value) && !(util && place.selectors.length)) {
        enter(place, key, value, openUtil);
      } else if (util && util !== openUtil) {
        read(place, util(value), util);
      } else {
        const longhands = splitShorthand(name.camel, value);
        if (longhands) read(place, Object.fromEntries(longhands));
        else declare(place, key, name, value);
      }
    }
  }

  read({ path, conditions: [], selectors: root ? [root] : [] }, style);
  return runs;
}

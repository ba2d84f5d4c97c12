import type { ColorScheme } from '@aesthetic/types';
import {
  type Data,
  DEV,
  entriesOf,
  isData,
  MAX_DEPTH,
  type Path,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import { initialOf } from '@atomsheet/core/internal';
import { expectData } from '@atomsheet/core/parser';
import {
  type DesignToken,
  type ReferenceScope,
  TOKEN_NAME,
  type TokenTable,
  type TokenValue,
  variableOf,
} from './references';
import { isLengthScale } from './scales';

// Reads tokens, as a system or a theme gives them, into a table.

interface TableOptions {
  /** The names of the system's conditions. */
  readonly conditions: ReadonlyMap<string, string>;
  /** The tokens that are there already. */
  readonly base?: TokenTable | undefined;
  /** Whether the input changes tokens of `base`, as a theme does, or adds to them. */
  readonly isChange?: boolean;
}

function checkName(
  name: string,
  known: ReadonlyMap<string, unknown> | undefined,
  path: Path,
): void {
  if (known ? known.has(name) : TOKEN_NAME.test(name)) return;
  refuse(
    'token',
    name,
    path,
    DEV &&
      (known
        ? `A theme can change only the system's tokens. ${suggest(name, known.keys())}`
        : 'Use letters, digits, "_", "-" and ".".'),
  );
}

function readValue(value: unknown, name: string, path: Path): TokenValue {
  if (typeof value === 'string' || Number.isFinite(value)) return value as TokenValue;
  return refuse('token', name, path, DEV && 'Give it a string or a finite number.');
}

/** Reads `{ initial: …, '@dark': … }`. */
function readVarying(
  values: Data,
  keys: readonly string[],
  path: Path,
  { conditions }: TableOptions,
): DesignToken {
  const place = [...path, ...keys];
  const byScheme = new Map<string, TokenValue>();
  const byCondition = new Map<string, TokenValue>();
  for (const [key, value] of entriesOf(values)) {
    const name = key.slice(1);
    if (/^@?initial$/.test(key)) continue;
    if (key[0] !== '@' || !(conditions.has(name) || isScheme(name))) {
      const known = [...conditions.keys(), 'light', 'dark'].map((each) => `@${each}`);
      refuse(
        'condition',
        key,
        place,
        DEV &&
          `Beside "initial", a token that varies takes the names in "media". ${suggest(key, known)}`,
      );
    }
    (conditions.has(name) ? byCondition : byScheme).set(name, readValue(value, key, place));
  }
  const initial = initialOf(values) ?? (byScheme.size > 1 ? byScheme.get('light') : undefined);
  if (initial === undefined)
    refuse('token', keys.join('.'), path, DEV && 'Give it an "initial" value too.');
  return { keys, initial: readValue(initial, 'initial', place), byScheme, byCondition };
}

export function isScheme(name: string): name is ColorScheme {
  return name === 'light' || name === 'dark';
}

/** The tokens in a scale, or in a group of it. */
function listTokens(
  group: Data,
  outer: readonly string[],
  path: Path,
  options: TableOptions,
): DesignToken[] {
  if (outer.length > MAX_DEPTH)
    refuse('token', outer[0], path, DEV && 'The group contains itself.');
  return entriesOf(group).flatMap(([key, value]) => {
    const keys = [...outer, key];
    if (!isData(value)) return { keys, initial: readValue(value, keys.join('.'), path) };
    const isVarying = Object.keys(value).some((each) => each[0] === '@');
    return isVarying
      ? readVarying(value, keys, path, options)
      : listTokens(value, keys, path, options);
  });
}

function refuseClash(one: DesignToken, other: DesignToken, path: Path): never {
  const [first, second] = [one, other].map(({ keys }) => keys.map((key) => `"${key}"`).join(' > '));
  return refuse('token', one.keys.join('.'), path, `${first} and ${second} clash. Keep one.`);
}

/** Reads a system's tokens, or a theme's changes to them. */
export function readTokenTable(input: unknown, path: Path, options: TableOptions): TokenTable {
  const { base, isChange } = options;
  const tokens = new Map(base);
  for (const [scale, values] of entriesOf(expectData(input ?? {}, path))) {
    checkName(scale, isChange ? base : undefined, path);
    const place = [...path, scale];
    const known = base?.get(scale);
    const own = new Map<string, DesignToken>();

    for (const token of listTokens(expectData(values, place), [], place, options)) {
      const name = token.keys.join('.');
      checkName(name, isChange ? known : undefined, place);
      if (own.has(name)) refuseClash(own.get(name)!, token, place);
      if (!isChange && known?.has(name)) {
        refuse(
          'token',
          name,
          place,
          DEV && 'The system that this extends has it. Change it in a theme.',
        );
      }
      own.set(name, { ...token, keys: known?.get(name)?.keys ?? token.keys });
    }

    const merged = new Map([...(known ?? []), ...own]);
    const byVariable = new Map<string, DesignToken>();
    for (const [name, token] of isChange ? [] : merged) {
      const variable = variableOf('', { scale, name });
      if (byVariable.has(variable)) refuseClash(byVariable.get(variable)!, token, place);
      byVariable.set(variable, token);
    }
    // `theme.tokens` could not hold both a token and a group under one key.
    for (const token of known && !isChange ? merged.values() : []) {
      const holders = token.keys
        .slice(1)
        .map((_, end) => merged.get(token.keys.slice(0, end + 1).join('.')));
      const holder = holders.find((each, end) => each?.keys.length === end + 1);
      if (holder) refuseClash(holder, token, place);
    }
    tokens.set(scale, merged);
  }
  return tokens;
}

/** The tokens of one table, with the values that another has for them. */
export function withValuesOf(other: TokenTable, tokens: TokenTable): TokenTable {
  return new Map(
    [...tokens].map(([scale, members]) => [
      scale,
      new Map([...members].map(([name, token]) => [name, other.get(scale)?.get(name) ?? token])),
    ]),
  );
}

/** A token's value where none of the named conditions holds. */
export function valueIn(scheme: ColorScheme, token: DesignToken): TokenValue {
  return token.byScheme?.get(scheme) ?? token.initial;
}

export function textOfToken(scale: string, value: TokenValue): string {
  return typeof value === 'number' && isLengthScale(scale) ? `${value}px` : String(value);
}

/** Where a token's own references are looked up. */
export function scopeOfToken(
  tokens: TokenTable,
  scale: string,
  name: string,
  path: Path,
): ReferenceScope {
  return { tokens, scales: [scale, 'colors'], path: [...path, scale, name] };
}

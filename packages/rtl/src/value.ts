import { splitList, type Token } from '@atomsheet/core/syntax';

/** A value, or a part of one. */
export type Value = readonly Token[];

export type Mirror = (value: Value) => Value;

export const SPACE: Token = { type: 'space', text: ' ' };
export const COMMA: Token = { type: 'delim', text: ',' };

/** What a value consists of, without the white space. A function is one part. */
export function partsOf(value: Value): Token[] {
  return value.filter(({ type }) => type !== 'space');
}

export function join(values: readonly Value[], separator: Value): Value {
  return values.flatMap((value, index) => (index ? [...separator, ...value] : value));
}

export function spaced(parts: Value): Value {
  return parts.flatMap((part, index) => (index ? [SPACE, part] : part));
}

/** Changes some parts of a value, and leaves the rest where it is. */
export function replaceParts(
  value: Value,
  parts: readonly (Token | undefined)[],
  change: (part: Token) => Token,
): Value {
  return value.map((token) => (parts.includes(token) ? change(token) : token));
}

/** Mirrors each item of a comma-separated list. */
export function mapList(value: Value, mirror: (item: Value, index: number) => Value): Value {
  return join(splitList(value).map(mirror), [COMMA]);
}

/** Mirrors what a function holds. */
export function mapArguments(token: Token, mirror: Mirror): Token {
  return token.children ? { ...token, children: mirror(token.children) } : token;
}

import type { Path } from '@atomsheet/core/common';
import { print, readTokens, type Token } from '@atomsheet/core/syntax';

/** What Stitches adds to a bound that is not included. */
const STEP = 1 / 16;

/** The shape of a range, with `v` for each operand. */
const RANGE = /^ ?v ?([<>]=?|=) ?v ?(?:([<>]=?) ?v ?)?$/;

const NUMBER_BEFORE_UNIT = /^[+-]?[\d.]+(?:e[+-]?\d+)?/i;

function isOperand({ type }: Token): boolean {
  return type === 'ident' || type === 'number';
}

function shapeOf(token: Token): string {
  return isOperand(token) ? 'v' : token.type === 'space' ? ' ' : token.text;
}

function bound(feature: Token, operator: string, value: Token, isValueFirst: boolean): string {
  const [name, size] = [print([feature]), print([value])];
  if (operator === '=') return `(${name}:${size})`;
  const isMinimum = (operator[0] === '>') !== isValueFirst;
  const shift = operator.length > 1 ? 0 : isMinimum ? STEP : -STEP;
  const limit = size.replace(NUMBER_BEFORE_UNIT, (number) => String(Number(number) + shift));
  return `(${isMinimum ? 'min' : 'max'}-${name}:${limit})`;
}

/** What stands in some brackets as one or two bounds, if it is a range. */
function boundsOf(tokens: readonly Token[]): string | undefined {
  const [, operator, next] = RANGE.exec(tokens.map(shapeOf).join('')) ?? [];
  const [left, middle, right] = tokens.filter(isOperand);
  if (!operator || !left || !middle) return;
  if (left.type === 'ident') return next ? undefined : bound(left, operator, middle, false);
  if (middle.type !== 'ident') return;
  const first = bound(middle, operator, left, true);
  return next ? `${first} and ${bound(middle, next, right!, false)}` : first;
}

/** Rewrites `(400px <= width < 700px)` with `min-` and `max-`. */
export function withoutRanges(query: readonly Token[], path: Path): Token[] {
  return query.flatMap((token) => {
    if (token.text !== '(' || !token.children) return token;
    const bounds = boundsOf(token.children);
    return bounds
      ? readTokens(bounds, 'query', path)
      : { ...token, children: withoutRanges(token.children, path) };
  });
}

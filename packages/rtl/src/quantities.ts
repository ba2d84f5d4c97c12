import { keywordOf, type Token } from '@atomsheet/core/syntax';
import { partsOf, spaced, type Value } from './value';

const MATH = /^(?:calc|min|max|clamp|round|mod|rem|abs|hypot|a(?:sin|cos|tan2?))\($/;

/** The functions that a browser replaces by any number of values. */
const SUBSTITUTION = /^(?:var|env|attr|if|inherit|--.*)\($/;

const LENGTH_TOKEN = /-(?:space|sizes|radii|borderWidths)-/;
const COLOR_TOKEN = /-colors-/;

/** The variable of a design token tells its scale, and so what it holds. */
function isDesignToken(part: Token, scales: RegExp): boolean {
  return keywordOf(part) === 'var(' && scales.test(partsOf(part.children!)[0]?.text ?? '');
}

/** Whether a part is sure to be one number, length, percentage or angle. */
export function isQuantity(part: Token | undefined): boolean {
  if (part?.type !== 'function') return part?.type === 'number';
  return MATH.test(keywordOf(part)) || isDesignToken(part, LENGTH_TOKEN);
}

/** Whether a part may stand for anything, several values too. */
export function isUnknown(part: Token | undefined): boolean {
  return (
    part?.type === 'function' &&
    SUBSTITUTION.test(keywordOf(part)) &&
    !isDesignToken(part, LENGTH_TOKEN) &&
    !isDesignToken(part, COLOR_TOKEN)
  );
}

export const MINUS_ONE: Token = { type: 'number', text: '-1' };

const number = (text: string): Token => ({ type: 'number', text });
const operator = (text: string): Token => ({ type: 'delim', text });
const calc = (...parts: Value): Token => ({
  type: 'function',
  text: 'calc(',
  children: spaced(parts),
});

export function negate(part: Token): Token {
  const { type, text } = part;
  if (type === 'function') return calc(part, operator('*'), MINUS_ONE);
  if (type !== 'number' || parseFloat(text) === 0) return part;
  return number(text[0] === '-' ? text.slice(1) : `-${text.replace(/^\+/, '')}`);
}

/** An offset from the left, as the same offset from the right. */
export function fromOtherSide(part: Token): Token {
  const [isPercentage, decimals = ''] = /^[+-]?\d{0,9}(?:\.(\d{1,9}))?%$/.exec(part.text) ?? [];
  const size = parseFloat(part.text);
  return isPercentage || size === 0
    ? number(`${(100 - size).toFixed(decimals.length)}%`)
    : calc(number('100%'), operator('-'), part);
}

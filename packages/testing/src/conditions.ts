import { keywordOf, print, splitList, type Token } from '@atomsheet/core/syntax';
import { quantityOf } from './arithmetic';
import { withoutSpaces } from './statements';

/** Takes a keyword, a function, or a bracket that holds no further condition. */
type Test = (leaf: Token) => boolean;

function isGroup({ text, children = [] }: Token): boolean {
  const [first] = withoutSpaces(children);
  return text === '(' && (keywordOf(first) === 'not' || !!first?.children);
}

/** Follows `not`, `and`, `or` and brackets. */
function evaluate(tokens: readonly Token[], test: Test): boolean {
  const words = withoutSpaces(tokens).filter((word) => keywordOf(word) !== 'only');
  if (keywordOf(words[0]) === 'not') return !evaluate(words.slice(1), test);

  const results = words
    .filter((_, index) => index % 2 === 0)
    .map((word) => (isGroup(word) ? evaluate(word.children!, test) : test(word)));
  return keywordOf(words[1]) === 'or' ? results.includes(true) : !results.includes(false);
}

const PIXELS: Readonly<Record<string, number>> = { '': 1, px: 1, em: 16, rem: 16 };

/** The pixels that a length or a side of the window stands for, or `NaN`. */
function pixelsOf(token: Token): number {
  if (keywordOf(token) === 'width') return innerWidth;
  if (keywordOf(token) === 'height') return innerHeight;
  const quantity = quantityOf(token);
  return quantity ? quantity.amount * (PIXELS[quantity.unit] ?? NaN) : NaN;
}

/** Whether a chain such as `400px <= width < 700px` holds. */
function isInRange([left, ...rest]: readonly Token[]): boolean {
  const next = rest.findIndex(({ type }) => type !== 'delim');
  if (next < 0) return true;
  const signs = rest.slice(0, next).map(({ text }) => text);
  const difference = pixelsOf(left!) - pixelsOf(rest[next]!);
  const sign = ['<', '=', '>'][Math.sign(difference) + 1];
  return signs.includes(sign!) && isInRange(rest.slice(next));
}

/** What holds where there is no `matchMedia` to ask: a desktop with no preferences. */
const DESKTOP: Readonly<Record<string, string>> = {
  'prefers-color-scheme': 'light',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-motion': 'no-preference',
  'forced-colors': 'none',
  hover: 'hover',
  'any-hover': 'hover',
  pointer: 'fine',
  'any-pointer': 'fine',
};

function isMediaMatched(leaf: Token): boolean {
  if (!leaf.children) return ['all', 'screen'].includes(keywordOf(leaf));

  const words = withoutSpaces(leaf.children);
  const [first, colon, value] = words;
  if (colon && colon.text !== ':') return isInRange(words);

  const name = keywordOf(first);
  const size = name.endsWith('width') ? innerWidth : innerHeight;
  if (value && (name === 'width' || name === 'height')) return size === pixelsOf(value);
  if (value && (name === 'min-width' || name === 'min-height')) return size >= pixelsOf(value);
  if (value && (name === 'max-width' || name === 'max-height')) return size <= pixelsOf(value);
  if (name === 'orientation') {
    return keywordOf(value) === (innerWidth > innerHeight ? 'landscape' : 'portrait');
  }
  if (typeof matchMedia === 'function') return !!matchMedia(print([leaf]))?.matches;
  const actual = DESKTOP[name] ?? 'none';
  return value ? keywordOf(value) === actual : actual !== 'none' && actual !== 'no-preference';
}

/** Whether the rules in an at-rule apply now. Every feature counts as supported. */
export function isMet([name, ...prelude]: readonly Token[]): boolean {
  if (keywordOf(name) === '@supports') return evaluate(prelude, () => true);
  if (keywordOf(name) !== '@media') return false;
  return splitList(prelude).some((query) => evaluate(query, isMediaMatched));
}

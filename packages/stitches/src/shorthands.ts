import { type Data, DEV, type Path, refuse } from '@atomsheet/core/common';
import { checkLength, print, readTokens, tokenize } from '@atomsheet/core/syntax';
import { leniently } from './lenient';
import { isSignificant, withoutSemicolon } from './values';

const TWO_VALUES = /^(?:(?:margin|padding)(?:Block|Inline)|m(?:in|ax)Size)$/;

/** Whether Stitches writes two longhands in place of a property. */
export function takesTwoValues(camelName: string): boolean {
  return TWO_VALUES.test(camelName);
}

/** The parts of a value. A reference such as `-$space$1` is several tokens, and one part. */
function wordsOf(value: string, path: Path): string[] {
  checkLength(value.length, 'value', value, path);
  const words = [''];
  let depth = 0;
  // Once printed, a value has only the comments that keep two tokens apart.
  for (const token of tokenize(print(readTokens(withoutSemicolon(value), 'value', path)))) {
    if (token.type === 'function' || token.text === '(' || token.text === '[') depth++;
    if (token.text === ')' || token.text === ']') depth--;
    words.push(depth || isSignificant(token) ? words.pop() + token.text : '');
  }
  return words;
}

/** The two longhands for such a property. */
export function splitShorthand(name: string, value: unknown, path: Path): Data {
  const words = typeof value === 'string' ? leniently(() => wordsOf(value, path)) : [value];
  const [first, second = first, third] = words;
  if (third) leniently(() => refuse('value', third, path, DEV && `Give ${name} two values.`));

  const isSize = name.endsWith('Size');
  return {
    [isSize ? name.replace('Size', 'BlockSize') : `${name}Start`]: first,
    [isSize ? name.replace('Size', 'InlineSize') : `${name}End`]: second,
  };
}

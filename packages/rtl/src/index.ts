import { AtomsheetError } from '@atomsheet/core';
import { print, readTokens, type Token, tokenize } from '@atomsheet/core/syntax';
import type { Flip } from '@atomsheet/system';
import { mirrorOf } from './properties';
import { oppositeProperty } from './sides';
import type { Mirror } from './value';

function isNoFlip({ type, text }: Token): boolean {
  return type === 'comment' && text.slice(2, -2).trim().toLowerCase() === '@noflip';
}

function mirrorValue(value: string, mirror: Mirror): string {
  try {
    const tokens = readTokens(value, 'value', []);
    const bang = tokens.findIndex(({ text }) => text === '!');
    const end = bang < 0 ? tokens.length : bang - Number(tokens[bang - 1]?.type === 'space');
    const mirrored = print([...mirror(tokens.slice(0, end)), ...tokens.slice(end)]);
    return mirrored === print(tokens) ? value : mirrored;
  } catch (error) {
    // The parser refuses such a value next, and can say where it stands.
    if (error instanceof AtomsheetError) return value;
    throw error;
  }
}

/** Mirrors a declaration for right-to-left text. Pass it to `createSystem({ flip })`. */
export const flip: Flip = (property, value) => {
  const opposite = oppositeProperty(property);
  const mirror = mirrorOf(property);
  const isKept = (!opposite && !mirror) || (value.includes('/*') && tokenize(value).some(isNoFlip));
  if (isKept) return [property, value];
  return [opposite ?? property, mirror ? mirrorValue(value, mirror) : value];
};

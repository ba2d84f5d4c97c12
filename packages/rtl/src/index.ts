import type { Flip } from '@atomsheet/system';
import rtl from 'rtl-css-js';

const PROTECTED =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"'()]*\)|calc\(var\([^()]*\) \* -1\)|var\([^()]*\)/gis;

/** rtl-css-js negates only numbers, so a variable that holds a length is passed to it as one. */
const STAND_IN = 987_654_000;
const STAND_INS = /(-?)(987654\d{3})px|__(\d+)__/g;

/** Mirrors a declaration for right-to-left text. Pass it to `createSystem({ flip })`. */
export const flip: Flip = (property, value) => {
  if (property.startsWith('--')) return [property, value];

  const kept: string[] = [];
  const masked = value.replace(PROTECTED, (text) => {
    const index = kept.push(text) - 1;
    const isLength =
      /^(?:var|calc)/.test(text) && (property === 'transform' || /-(?:space|sizes)-/.test(text));
    return isLength ? `${STAND_IN + index}px` : `__${index}__`;
  });

  // rtl-css-js does not know `inset` or `translate`, but knows properties of the same shape.
  const key = property === 'inset' ? 'margin' : property === 'translate' ? 'boxShadow' : property;
  const [[flippedKey, flipped]] = Object.entries(rtl({ [key]: masked })) as [[string, string]];

  const restored = flipped.replace(STAND_INS, (match, minus, length, other) => {
    const text = kept[other ?? length - STAND_IN] ?? match;
    return minus && text !== match ? `calc(${text} * -1)` : text;
  });
  return [key === property ? flippedKey : property, restored];
};

import { keywordOf, type Token } from '@atomsheet/core/syntax';
import { fromOtherSide, isQuantity, isUnknown } from './quantities';
import { swapKeywords } from './sides';
import { partsOf, replaceParts, type Value } from './value';

function startsPosition(part: Token): boolean {
  return (
    isQuantity(part) ||
    /^(?:left|right|top|bottom|center|[xy]-(?:start|end))$/.test(keywordOf(part))
  );
}

/** Mirrors the position in a value, which may have other parts, as a background layer does. */
export function mirrorPosition(value: Value, mirrorOffset = fromOtherSide): Value {
  const all = partsOf(value);
  const slash = all.findIndex(({ text }) => text === '/');
  const parts = slash < 0 ? all : all.slice(0, slash);
  const first = parts.findIndex(startsPosition);

  // After a variable, an offset is only sure to be x if y follows it.
  const isX =
    isQuantity(parts[first]) && (!isUnknown(parts[first - 1]) || isQuantity(parts[first + 1]));
  return isX ? replaceParts(value, [parts[first]], mirrorOffset) : swapKeywords(value);
}

/** An image is not mirrored, and a length may pick a part of it, as in a sprite. So that stays. */
export function mirrorImagePosition(value: Value): Value {
  return mirrorPosition(value, (part) => (part.text.endsWith('%') ? fromOtherSide(part) : part));
}

/** An origin has a third offset, for z, so a variable before two offsets may still be x. */
export function mirrorOrigin(value: Value): Value {
  const parts = partsOf(value);
  return isUnknown(parts[0]) ? swapKeywords(value) : mirrorPosition(value);
}

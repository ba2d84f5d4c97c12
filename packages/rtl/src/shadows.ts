import { keywordOf, splitList, trim } from '@atomsheet/core/syntax';
import { isQuantity, isUnknown, negate } from './quantities';
import { COMMA, join, mapArguments, partsOf, replaceParts, type Value } from './value';

/** Negates the first length, unless a variable before it may hold an earlier one. */
function mirrorShadow(shadow: Value, maxLengths: number): Value {
  const parts = partsOf(shadow);
  const first = parts.findIndex(isQuantity);
  const isSure = !isUnknown(parts[first - 1]) || parts.filter(isQuantity).length === maxLengths;
  return isSure ? replaceParts(shadow, [parts[first]], negate) : shadow;
}

export function mirrorShadows(value: Value, maxLengths: number): Value {
  const shadows = splitList(value).map((shadow) => mirrorShadow(shadow, maxLengths));
  // Class names hash this spacing: only the last comma keeps the space after it.
  return join([...shadows.slice(0, -1).map(trim), shadows.at(-1)!], [COMMA]);
}

export function mirrorFilters(value: Value): Value {
  return value.map((part) =>
    keywordOf(part) === 'drop-shadow('
      ? mapArguments(part, (shadow) => mirrorShadow(shadow, 3))
      : part,
  );
}

import { keywordOf, splitList, type Token } from '@atomsheet/core/syntax';
import { isQuantity, isUnknown, MINUS_ONE, negate } from './quantities';
import { mapArguments, mapList, partsOf, replaceParts, spaced, type Value } from './value';

interface Signature {
  /** The most arguments that it takes. */
  readonly length: number;
  /** The arguments that change their sign in a mirror. */
  readonly negated: readonly number[];
}

const SINGLE: Signature = { length: 1, negated: [0] };

const SIGNATURES: Readonly<Record<string, Signature>> = {
  'translatex(': SINGLE,
  'translate(': { length: 2, negated: [0] },
  'translate3d(': { length: 3, negated: [0] },
  'rotate(': SINGLE,
  'rotatey(': SINGLE,
  'rotatez(': SINGLE,
  'rotate3d(': { length: 4, negated: [1, 2] },
  'skewx(': SINGLE,
  'skewy(': SINGLE,
  'skew(': { length: 2, negated: [0, 1] },
  'matrix(': { length: 6, negated: [1, 2, 4] },
  'matrix3d(': { length: 16, negated: [1, 2, 3, 4, 8, 12] },
};

const REFLECTION: Token = { type: 'function', text: 'scaleX(', children: [MINUS_ONE] };

function mirrorFunction(part: Token): Value {
  if (keywordOf(part) === 'var(') return [mapArguments(part, mirrorTransform)];
  const signature = part.children && SIGNATURES[keywordOf(part)];
  if (!signature) return [part];

  const { length, negated } = signature;
  const items = splitList(part.children!);
  const deciding = items.slice(0, negated.at(-1)! + 1).flat();
  // A variable may hold several arguments. Between two reflections, any transform is mirrored.
  // The same serves for one that falls back on `0`, which `calc()` would not take as a length.
  const mayBeBare = (each: Token): boolean =>
    isUnknown(each) && partsOf(each.children!).at(-1)?.text === '0';
  if (deciding.some(items.length < length ? isUnknown : mayBeBare)) {
    return spaced([REFLECTION, part, REFLECTION]);
  }
  const mirrorItem = (item: Value, index: number): Value =>
    negated.includes(index) ? item.map(negate) : item;
  return [mapArguments(part, (inside) => mapList(inside, mirrorItem))];
}

export function mirrorTransform(value: Value): Value {
  return value.flatMap(mirrorFunction);
}

export function mirrorTranslate(value: Value): Value {
  const parts = partsOf(value);
  return isQuantity(parts[0]) || parts.length === 3
    ? replaceParts(value, [parts[0]], negate)
    : value;
}

/** An angle, with an axis before or after it: a letter, or three numbers. */
export function mirrorRotate(value: Value): Value {
  const parts = partsOf(value);
  if (parts.length === 4) {
    const isAngle = ({ type, text }: Token): boolean => type === 'number' && isNaN(Number(text));
    if (isAngle(parts[0]!)) return replaceParts(value, parts.slice(2), negate);
    const isAxisFirst = parts[0]!.type === 'number' || isAngle(parts[3]!);
    return isAxisFirst ? replaceParts(value, parts.slice(1, 3), negate) : value;
  }
  const isAroundYOrZ =
    parts.length === 1
      ? isQuantity(parts[0])
      : parts.some((part) => /^[yz]$/.test(keywordOf(part)));
  return isAroundYOrZ ? value.map(negate) : value;
}

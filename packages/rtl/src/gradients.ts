import { keywordOf, type Token } from '@atomsheet/core/syntax';
import { mirrorPosition } from './positions';
import { isQuantity, negate } from './quantities';
import { swapKeywords } from './sides';
import { mapArguments, mapList, type Mirror, partsOf, type Value } from './value';

/** An angle that points straight up or down is its own mirror image. */
function isVertical(angle: Token): boolean {
  const text = keywordOf(angle);
  const halfTurn = text.endsWith('turn') ? 0.5 : text.endsWith('grad') ? 200 : 180;
  return /(?:deg|grad|turn)$/.test(text) && parseFloat(text) % halfTurn === 0;
}

/** The first argument of a linear gradient is its direction, or else a colour stop. */
function mirrorLine(line: Value): Value {
  const [first] = partsOf(line);
  const mayHaveAngle = isQuantity(first) || keywordOf(first) === 'in';
  return swapKeywords(line).map((part) =>
    mayHaveAngle && isQuantity(part) && !isVertical(part) ? negate(part) : part,
  );
}

function mirrorCenter(shape: Value): Value {
  const start = shape.findIndex((part) => keywordOf(part) === 'at') + 1;
  return start ? [...shape.slice(0, start), ...mirrorPosition(shape.slice(start))] : shape;
}

function firstArgumentMirrorOf(name: string): Mirror | undefined {
  if (/^(?:repeating-)?linear-gradient\($/.test(name)) return mirrorLine;
  if (/^(?:repeating-)?radial-gradient\($/.test(name)) return mirrorCenter;
  if (/^-[a-z]+-(?:repeating-)?(?:linear|radial)-gradient\($/.test(name)) return swapKeywords;
}

export function mirrorGradients(value: Value): Value {
  return value.map((part) => {
    if (keywordOf(part) === 'var(') return mapArguments(part, mirrorGradients);
    const mirror = part.children && firstArgumentMirrorOf(keywordOf(part));
    if (!mirror) return part;
    return mapArguments(part, (inside) =>
      mapList(inside, (item, index) => (index ? item : mirror(item))),
    );
  });
}

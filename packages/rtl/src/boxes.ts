import { keywordOf, print } from '@atomsheet/core/syntax';
import { isUnknown } from './quantities';
import { swapKeywords, swapSafeAreas } from './sides';
import { join, mapArguments, partsOf, SPACE, spaced, type Value } from './value';

/** Top, right, bottom and left. With fewer parts, left and right are the same, or unknown. */
export function mirrorEdges(value: Value): Value {
  const parts = partsOf(value);
  return parts.length === 4
    ? swapSafeAreas(spaced([0, 3, 2, 1].map((index) => parts[index]!)))
    : value;
}

/** For each number of corners that are written, those that the mirror image has. */
const MIRRORED_CORNERS = [[], [0], [1, 0], [1, 0, 1, 2], [1, 0, 3, 2]];

function areCornersKnown(parts: Value): boolean {
  return parts.length === 4 || (parts.length < 4 && !parts.some(isUnknown));
}

function swapCorners(parts: Value): Value {
  const isUniform = new Set(parts.map((part) => print([part]))).size === 1;
  return spaced(isUniform ? parts : MIRRORED_CORNERS[parts.length]!.map((index) => parts[index]!));
}

/** Corners from the top left, clockwise. After a slash come their vertical radii. */
export function mirrorCorners(value: Value): Value {
  const parts = partsOf(value);
  const slash = parts.findIndex(({ text }) => text === '/');
  const halves = slash < 0 ? [parts] : [parts.slice(0, slash), parts.slice(slash + 1)];
  // A variable that is a whole half has no order to change.
  if (!halves.every((half) => half.length === 1 || areCornersKnown(half))) return value;
  return join(halves.map(swapCorners), [SPACE, parts[slash]!, SPACE]);
}

/** Swaps the side in each `anchor()`. A percentage there follows the direction by itself. */
export function mirrorAnchors(value: Value): Value {
  return value.map((part) => {
    if (isUnknown(part)) return part;
    const mirrored = mapArguments(part, mirrorAnchors);
    return keywordOf(part) === 'anchor(' ? mapArguments(mirrored, swapKeywords) : mirrored;
  });
}

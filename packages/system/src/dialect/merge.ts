import { type Data, DEV, isSkipped, MAX_DEPTH, type Path, refuse } from '@atomsheet/core/common';
import { expectData, toData } from '@atomsheet/core/parser';
import { isBlock } from './values';

/** Merges two maps of blocks, such as sheets or `@variants`. A key keeps its first place. */
export function mergeBlockMaps(base: unknown, patch: unknown, path: Path): Data {
  const merged = new Map(Object.entries(expectData(base || {}, path)));
  for (const [key, block] of Object.entries(expectData(patch || {}, path))) {
    merged.set(key, mergeBlocks(toData(merged.get(key)), toData(block), [...path, key]));
  }
  return Object.fromEntries(merged);
}

/** Merges a block into another. Its declarations come last; a nested block keeps its place. */
export function mergeBlocks(base: Data, patch: Data, path: Path): Data {
  if (path.length > MAX_DEPTH) {
    refuse('block', path.at(-1)!, path.slice(0, 4), DEV && 'It contains itself. Break the cycle.');
  }

  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(patch)) {
    const earlier = merged.get(key);
    if (isSkipped(value)) continue;

    if (key === '@class') {
      merged.set(key, [earlier, value].flat());
    } else if (key === '@variants') {
      merged.set(key, mergeBlockMaps(earlier, value, [...path, key]));
    } else if (key === '@defaults') {
      merged.set(key, { ...(earlier as Data), ...expectData(value, [...path, key]) });
    } else if (isBlock(earlier) && isBlock(value)) {
      merged.set(key, mergeBlocks(earlier, value, [...path, key]));
    } else {
      merged.delete(key);
      merged.set(key, value);
    }
  }
  return Object.fromEntries(merged);
}

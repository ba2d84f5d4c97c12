import {
  type Data,
  DEV,
  isSkipped,
  MAX_DEPTH,
  MAX_ENTRIES,
  type Path,
  refuse,
} from '@atomsheet/core/common';
import { expectData, toData } from '@atomsheet/core/parser';
import { isBlock } from './values';

/** Counts the blocks that one element has merged, since shared ones can multiply without end. */
interface Work {
  count: number;
}

/** Merges two maps of blocks, such as sheets or `@variants`. A key keeps its first place. */
export function mergeBlockMaps(base: unknown, patch: unknown, path: Path, work?: Work): Data {
  const merged = new Map(Object.entries(expectData(base || {}, path)));
  for (const [key, block] of Object.entries(expectData(patch || {}, path))) {
    merged.set(key, mergeBlocks(toData(merged.get(key)), toData(block), [...path, key], work));
  }
  return Object.fromEntries(merged);
}

/** Merges a block into another. Its declarations come last; a nested block keeps its place. */
export function mergeBlocks(base: Data, patch: Data, path: Path, work: Work = { count: 0 }): Data {
  if (path.length > MAX_DEPTH || ++work.count > MAX_ENTRIES) {
    const fix =
      DEV && `It contains itself, or has over ${MAX_ENTRIES} blocks. Break the cycle, or split it.`;
    refuse('block', path.at(-1)!, path.slice(0, 4), fix);
  }

  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(patch)) {
    const earlier = merged.get(key);
    if (isSkipped(value)) continue;

    if (key === '@class') {
      merged.set(key, [earlier, value].flat());
    } else if (key === '@variants') {
      merged.set(key, mergeBlockMaps(earlier, value, [...path, key], work));
    } else if (key === '@defaults') {
      merged.set(key, { ...(earlier as Data), ...expectData(value, [...path, key]) });
    } else if (isBlock(earlier) && isBlock(value)) {
      merged.set(key, mergeBlocks(earlier, value, [...path, key], work));
    } else {
      merged.delete(key);
      merged.set(key, value);
    }
  }
  return Object.fromEntries(merged);
}

import { type Data, isSkipped } from '@atomsheet/core/common';
import { textOf } from './composer';

/** A longer key holds data, such as an image, which a cache should not keep. */
export const MAX_KEY_LENGTH = 2000;

function isScalar(value: unknown): value is number | boolean | null | undefined {
  return typeof value === 'number' || value === true || isSkipped(value);
}

function isPlainBlock(value: unknown): value is Data {
  return typeof value === 'object' && value?.constructor === Object;
}

/**
 * Adds a block to a key, with the length before each text so that no two blocks look alike. It
 * gives up on what is not plain, and once the key is too long, which also ends a cycle.
 */
function withBlock(start: string, block: Data): string | undefined {
  let key: string | undefined = start;
  for (const name in block) {
    const value = block[name];
    if (key === undefined || key.length > MAX_KEY_LENGTH) return;
    if (typeof value === 'string') key += `${name.length}:${name}${value.length}"${value}`;
    else if (isScalar(value)) key += `${name.length}:${name}${value};`;
    else if (isPlainBlock(value)) key = withBlock(`${key}${name.length}:${name}{`, value);
    else return;
  }
  return key && `${key}}`;
}

/** A text that no other `css` prop has. Every render asks, and most props are small and plain. */
export function keyOfStyle(style: Data): string {
  return withBlock('(', style) ?? textOf(style, 'css');
}

import { type Data, isData } from '@atomsheet/core/common';

/** An object such as `keyframes()` gives, which stands for its text. */
export function isStringLike(value: unknown): boolean {
  return isData(value) && Object.hasOwn(value, 'toString');
}

export function isBlock(value: unknown): value is Data {
  return isData(value) && !isStringLike(value);
}

import { cached, MAX_SELECTOR_LENGTH } from '@atomsheet/core/common';
import { propertyName } from '@atomsheet/core/parser';
import { takesTwoValues } from './shorthands';
import { takesPixels } from './values';

/** What a key says about its declarations. */
export interface Name {
  readonly key: string;
  /** The util that it calls, if there is one. */
  readonly util: string;
  /** Its property in camel case, in whatever case the key is. */
  readonly camel: string;
  readonly isPixels: boolean;
  readonly isShorthand: boolean;
}

const names = new Map<string, Name>();

function camelize(key: string): string {
  return key.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
}

function readName(key: string): Name {
  const util = /[A-Z]/.test(key) ? key : camelize(key);
  const camel = /^[A-Za-z][A-Za-z-]*$/.test(key) ? camelize(propertyName(key)) : util;
  return { key, util, camel, isPixels: takesPixels(camel), isShorthand: takesTwoValues(camel) };
}

export function nameOfKey(key: string): Name {
  // A longer key is refused when it is read, and is not worth keeping.
  return key.length > MAX_SELECTOR_LENGTH ? readName(key) : cached(names, key, readName);
}

import { cached, cachedWeakly, jsonOf } from '@atomsheet/core/common';
import type { CreateSheet, SheetSource } from '@atomsheet/core/internal';

const sheetsBySystem = /* @__PURE__ */ new WeakMap<CreateSheet, Map<string, SheetSource>>();

/** A longer block holds data, such as an image, which the cache should not keep. */
const MAX_KEY_LENGTH = 2000;

/** The name of the one element in the sheet of a `css` prop. */
export const CSS_ELEMENT = 'css';

/** The sheet for a `css` prop. An inline object is new on every render, so its content is the key. */
export function sheetOfCssProp(block: unknown, create: CreateSheet): SheetSource {
  const make = (): SheetSource => create(() => ({ [CSS_ELEMENT]: block }));
  const sheets = cachedWeakly(sheetsBySystem, create, () => new Map<string, SheetSource>());
  // What has no key, the parser refuses, with its path.
  const key = jsonOf(block);
  return key === undefined || key.length > MAX_KEY_LENGTH ? make() : cached(sheets, key, make);
}

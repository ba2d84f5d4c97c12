import { AtomsheetError } from '@atomsheet/core';
import { DEV } from '@atomsheet/core/common';

/**
 * Stitches leaves bad CSS for the browser to skip, and published code relies on that. So what the
 * parser refuses is left out with a warning, and the rest of the block stays.
 */
export function leniently<Item>(read: () => readonly Item[], style?: string): readonly Item[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof AtomsheetError)) throw error;
    if (DEV) {
      console.warn(
        `Atomsheet: left out of a Stitches style${style ? ` (${style})` : ''}. ${error.message}`,
      );
    }
    return [];
  }
}

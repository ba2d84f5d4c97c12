import { DEV, MAX_DEPTH, refuse } from '@atomsheet/core/common';
import { MAX_STATEMENTS, MAX_TEXT_LENGTH } from './limits';

/** The place that errors give for a mistake that shows only once the values are known. */
export const TAG_PATH = ['css``'];

/** What one text has come to so far. Interpolated lists and blocks can multiply without end. */
export class Effort {
  #count = 0;
  #length = 0;

  /** Counts statements and characters, before they are handled. */
  spend(count: number, length: number, depth = 0): void {
    this.#count += count;
    this.#length += length;
    if (depth > MAX_DEPTH) {
      const fix =
        DEV && `It contains itself, or nests more than ${MAX_DEPTH} deep. Break the cycle.`;
      refuse('interpolation', 'too deep', TAG_PATH, fix);
    }
    if (this.#count > MAX_STATEMENTS || this.#length > MAX_TEXT_LENGTH) {
      const fix =
        DEV &&
        `It comes to over ${MAX_STATEMENTS} statements or ${MAX_TEXT_LENGTH} characters. Split it.`;
      refuse('text', 'too large', TAG_PATH, fix);
    }
  }
}

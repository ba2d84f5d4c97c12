import { MAX_FILE_SELECTOR_LENGTH, MAX_STATEMENTS, MAX_TEXT_LENGTH } from '../limits';
import { TextError } from '../position';

/** What a file has come to so far. Lists, nesting, `@value` and `composes` all multiply it. */
export class FileBudget {
  #statements = 0;
  #selectors = 0;
  #values = 0;

  /** Counts statements, and the characters of selectors and of values, before they are handled. */
  spend(offset: number, { statements = 0, selectors = 0, values = 0 }): void {
    const excess =
      ((this.#statements += statements) > MAX_STATEMENTS && `${MAX_STATEMENTS} statements`) ||
      ((this.#selectors += selectors) > MAX_FILE_SELECTOR_LENGTH &&
        `${MAX_FILE_SELECTOR_LENGTH} characters of selectors`) ||
      ((this.#values += values) > MAX_TEXT_LENGTH && `${MAX_TEXT_LENGTH} characters of values`);
    if (excess) {
      throw new TextError(
        `Written out, the file has more than ${excess}. Split it, or use :is().`,
        offset,
      );
    }
  }
}

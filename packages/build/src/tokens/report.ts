import { AtomsheetError } from '@atomsheet/core';

/** Where a token or a group is written. */
export interface Place {
  readonly file: string;
  readonly path: readonly string[];
}

/** What is wrong with one token or group. The others can still be read. */
export class TokenError extends Error {}

export const idOf = ({ path }: Pick<Place, 'path'>): string => path.join('.');

export const show = (value: unknown): string => String(JSON.stringify(value)).slice(0, 120);

export function fail(file: string, message: string): never {
  throw new AtomsheetError(`${file}: ${message}`);
}

/** Gathers messages. A token that every theme shares is reported once. */
export class Report {
  readonly errors = new Set<string>();
  readonly warnings = new Set<string>();

  error(place: Place, message: string): void {
    this.errors.add(`${place.file}: ${idOf(place)}: ${message}`);
  }

  warn(place: Place, message: string): void {
    this.warnings.add([place.file, idOf(place), message].filter(Boolean).join(': '));
  }

  /** Gives what `read` gives, or else notes its mistake. */
  attempt<Result>(place: Place, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      this.error(place, error.message);
    }
  }
}

import { DEV } from './development';

/** The keys that lead to a place in a sheet, starting with the element's name. */
export type Path = readonly string[];

/** The one error that Atomsheet throws for bad input. */
export class AtomsheetError extends Error {
  override name = 'AtomsheetError';

  /** The keys that lead to the mistake, starting with the element's name. */
  declare readonly path: readonly string[];

  constructor(message: string, path: readonly string[] = []) {
    super(message);
    this.path = path;
  }
}

/** Throws for bad input. Pass the fix as `DEV && '…'`, to keep it out of production bundles. */
export function refuse(what: string, input: string, path: Path, fix: string | false): never {
  const place = path.length ? ` in ${path.join(' > ')}` : '';
  const shown = input.length > 80 ? `${input.slice(0, 80)}…` : input;
  throw new AtomsheetError(`Invalid ${what} "${shown}"${place}.${DEV ? ` ${fix}` : ''}`, path);
}

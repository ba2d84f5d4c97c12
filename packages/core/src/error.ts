import { DEV } from './development';

/** The keys that lead to a place in a sheet, starting with the element's name. */
export type Path = readonly string[];

/** The one error that Atomsheet throws for bad input. */
export class AtomsheetError extends Error {
  override name = 'AtomsheetError';

  /** The keys that lead to the mistake, starting with the element's name. */
  path: readonly string[] = [];
}

export function abridge(input: unknown): string {
  return String(input).replace(/^(.{80}).+/s, '$1…');
}

/** Throws for bad input. Pass the fix as `DEV && '…'`, to keep it out of production bundles. */
export function refuse(what: string, input: unknown, path: Path, fix: string | false): never {
  const error = new AtomsheetError(
    `Invalid ${what} "${DEV ? abridge(input) : String(input).slice(0, 80)}"` +
      `${path.length ? ` in ${path.join(' > ')}` : ''}.${DEV ? ` ${fix}` : ''}`,
  );
  error.path = path;
  throw error;
}

/** The keys that lead to a place in a sheet, starting with the element's name. */
export type Path = readonly string[];

/** The one error that Atomsheet throws for bad input. */
export class AtomsheetError extends Error {
  override name = 'AtomsheetError';

  /** The keys that lead to the mistake, starting with the element's name. */
  path: readonly string[] = [];
}

const MAX_SHOWN = 80;

export function abridge(input: unknown): string {
  const text = String(input);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** Throws for bad input. Unless newcomers meet the error, pass the fix as `DEV && '…'` to save bytes. */
export function refuse(what: string, input: unknown, path: Path, fix: string | false): never {
  const place = path.length ? ` in ${path.join(' > ')}` : '';
  const error = new AtomsheetError(
    `Invalid ${what} "${abridge(input)}"${place}. ${fix || 'A development build gives the fix.'}`,
  );
  error.path = path;
  throw error;
}

import { suggest } from '@atomsheet/core/common';

/** A misspelt option would otherwise be left out without a word. */
export function warnOfUnknownOptions(
  options: object,
  names: readonly string[],
  place: string,
): void {
  for (const key of Object.keys(options)) {
    if (names.includes(key)) continue;
    console.warn(
      `Atomsheet: ${place} has no option "${key}". ${suggest(key, names)} It takes ${names.join(', ')}.`,
    );
  }
}

import { MAX_DEPTH, MAX_ELEMENT_LENGTH } from './limits';

/** What an entry counts as, beside its text. */
const ENTRY_LENGTH = 10;

/** What is left of a length once a value is written. It stops early, also in a cycle. */
function lengthLeft(value: unknown, left: number, depth: number): number {
  if (typeof value === 'string') return left - value.length;
  if (typeof value !== 'object' || !value || 'toJSON' in value) return left;
  if (depth > 3 * MAX_DEPTH) return -1;
  for (const key in value) {
    if (left < 0) break;
    left = lengthLeft(Reflect.get(value, key), left - key.length - ENTRY_LENGTH, depth + 1);
  }
  return left;
}

/**
 * Styles as JSON, to tell them apart. Shared blocks can multiply without end, so styles that the
 * parser is bound to refuse give `undefined`.
 */
export function jsonOf(styles: unknown): string | undefined {
  try {
    return lengthLeft(styles, 2 * MAX_ELEMENT_LENGTH, 0) < 0 ? undefined : JSON.stringify(styles);
  } catch {
    // JSON cannot hold a bigint.
  }
}

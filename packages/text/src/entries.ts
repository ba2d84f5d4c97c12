import type { Data } from '@atomsheet/core/common';
import { trimText } from './scan';

/** Past this many repeats, the white space is a binary number, so that keys stay short. */
const MAX_SPACES = 32;

function paddingFor(repeat: number): string {
  return repeat <= MAX_SPACES
    ? ' '.repeat(repeat)
    : repeat.toString(2).replaceAll('0', ' ').replaceAll('1', '\t');
}

/** The entries of a block, in order. It ends up as an object, in which no key can occur twice. */
export class Entries {
  readonly #values = new Map<string, unknown>();
  readonly #repeats = new Map<string, number>();

  get size(): number {
    return this.#values.size;
  }

  set(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  moveLast(key: string, value: unknown): void {
    this.#values.delete(key);
    this.#values.set(key, value);
  }

  /** The parser ignores white space after a key, so that keeps a repeated one apart. */
  append(key: string, value: unknown): void {
    // A key from an interpolated block may have its padding already.
    const bare = this.#values.has(key) ? trimText(key) : key;
    let repeat = this.#repeats.get(bare) ?? 0;
    while (this.#values.has(bare + paddingFor(repeat))) repeat++;
    this.#repeats.set(bare, repeat);
    this.#values.set(bare + paddingFor(repeat), value);
  }

  toData(): Data {
    return Object.fromEntries(this.#values);
  }
}

import { type Data, DEV, entriesOf, type Entry, isData, refuse } from '@atomsheet/core/common';
import { expectData, toData } from '@atomsheet/core/parser';
import { Effort, TAG_PATH } from './effort';
import { Entries } from './entries';
import { splitImportance } from './scan';

/** An object that stands for its text: keyframes, a token or a styled component. */
export function isStringLike(value: unknown): boolean {
  return (
    value === Object(value) &&
    !Array.isArray(value) &&
    (value as object).toString !== Object.prototype.toString &&
    'toString' in (value as object)
  );
}

export function isBlock(value: unknown): value is Data {
  return isData(value) && !isStringLike(value);
}

/** The keys whose object lists blocks by query or selector. */
const GROUP = /^@(?:media|supports|container|selectors)$/;

/** The keys whose object lists things by name, and that the parser reads only once. */
const TABLE = /^@(?:defaults|variables|fallbacks)$/;

function isImportant(value: unknown): boolean {
  return typeof value === 'string' && !!splitImportance(value)[1];
}

/** Collects statements into one block, where an object would let a repeated key replace another. */
export class BlockBuilder {
  readonly #entries = new Entries();
  readonly #variants = new Entries();
  readonly #values = new Map<string, { list: unknown[]; isImportant: boolean }>();
  readonly #tables = new Map<string, Record<string, unknown>>();

  constructor(readonly effort = new Effort()) {}

  /** A repeated property becomes a list of fallbacks, in the place of the one that counts. */
  declare(key: string, value: unknown): void {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    this.effort.spend(items.length, 0);
    const earlier = this.#values.get(key);
    const values = earlier ?? { list: [], isImportant: false };
    for (const item of items) {
      this.effort.spend(0, typeof item === 'string' ? item.length : 0);
      values.list.push(item);
    }

    const isStrong = items.some(isImportant);
    if (isStrong || !values.isImportant) this.#entries.moveLast(key, earlier ? values.list : value);
    else this.#entries.set(key, values.list);
    values.isImportant ||= isStrong;
    this.#values.set(key, values);
  }

  /** Adds an at-rule that has no block, or a list of blocks. Each one keeps its place. */
  state(key: string, value: unknown): void {
    this.effort.spend(1, key.length);
    this.#entries.append(key, value);
  }

  /** Variants inside a nested block move up, where the parser wants them, and take its key along. */
  nest(key: string, { '@variants': variants, ...block }: Data, depth = 0): void {
    this.effort.spend(1, key.length, depth);
    if (GROUP.test(key)) {
      const prefix = key === '@selectors' ? '' : `${key} `;
      for (const [name, inner] of this.#entriesOf(block)) {
        this.nest(prefix + name, expectData(inner, [...TAG_PATH, key]), depth + 1);
      }
    } else if (TABLE.test(key)) {
      this.#addToTable(key, block);
    } else {
      this.effort.spend(0, Object.keys(block).length);
      this.#entries.append(key, block);
    }
    for (const [terms, inner] of this.#entriesOf(variants)) {
      this.vary(terms, { [key]: inner }, depth + 1);
    }
  }

  /** Variants inside a variant make compounds. */
  vary(terms: string, { '@variants': variants, ...block }: Data, depth = 0): void {
    this.effort.spend(1, terms.length + Object.keys(block).length, depth);
    this.#variants.append(terms, block);
    for (const [more, inner] of this.#entriesOf(variants)) {
      this.vary(`${terms.trim()} + ${more}`, toData(inner), depth + 1);
    }
  }

  /** Adds an interpolated block, or a list of them. */
  include(value: unknown, depth = 0): void {
    if (!value || value === true) return;
    if (Array.isArray(value)) {
      this.effort.spend(value.length, 0, depth);
      for (const item of value) this.include(item, depth + 1);
      return;
    }
    if (!isBlock(value)) {
      refuse(
        'block',
        value,
        TAG_PATH,
        DEV && 'An interpolated string is only a value. Write declarations as css`…` or an object.',
      );
    }
    for (const [key, item] of this.#entriesOf(value)) {
      if (key === '@variants') {
        const variants = Object.entries(expectData(item, [...TAG_PATH, key]));
        for (const [terms, block] of variants) this.vary(terms, toData(block));
      } else if (isBlock(item)) {
        this.nest(key, item);
      } else if (key[0] === '@' && key !== '@class') {
        this.state(key, item);
      } else {
        this.declare(key, item);
      }
    }
  }

  build(): Data {
    const block = this.#entries.toData();
    return this.#variants.size ? { ...block, '@variants': this.#variants.toData() } : block;
  }

  /** Skipped entries cost time too, so each counts as a character. */
  #entriesOf(block: unknown): Entry[] {
    const data = expectData(block || {}, TAG_PATH);
    this.effort.spend(0, Object.keys(data).length);
    return entriesOf(data);
  }

  #addToTable(key: string, block: Data): void {
    const table: Record<string, unknown> = this.#tables.get(key) ?? Object.create(null);
    const earlier = Object.keys(table);
    this.effort.spend(Object.keys(block).length, earlier.length);
    this.#tables.set(key, Object.assign(table, block));
    // It stands where it first stood, for as long as anything from there is left in it.
    const isReplaced = key === '@variables' && earlier.every((name) => Object.hasOwn(block, name));
    if (isReplaced) this.#entries.moveLast(key, { ...table });
    else this.#entries.set(key, { ...table });
  }
}

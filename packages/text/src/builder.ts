import { type Data, DEV, entriesOf, isData, MAX_DEPTH, refuse } from '@atomsheet/core/common';
import { toData } from '@atomsheet/core/parser';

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

/** Collects statements into one block, where an object would let a repeated key replace another. */
export class BlockBuilder {
  readonly #entries = new Map<string, unknown>();
  readonly #variants = new Map<string, unknown>();

  /** A repeated property becomes a list of fallbacks, in the place of the last. */
  declare(key: string, value: unknown): void {
    const earlier = this.#entries.get(key);
    this.#entries.delete(key);
    this.#entries.set(key, earlier === undefined ? value : [earlier, value].flat());
  }

  /** Variants inside a nested block move up, where the parser wants them, and take its key along. */
  nest(key: string, { '@variants': variants, ...block }: Data): void {
    if (/^@(?:media|supports|container|selectors)$/.test(key)) {
      const prefix = key === '@selectors' ? '' : `${key} `;
      for (const [name, inner] of entriesOf(block)) this.nest(prefix + name, inner as Data);
    } else if (key === '@font-face') {
      const faces: Record<string, unknown> = { ...(this.#entries.get(key) as Data) };
      for (const [family, face] of entriesOf(block))
        faces[family] = [faces[family] ?? [], face].flat();
      this.#entries.set(key, faces);
    } else if (/^@(?:defaults|variables|fallbacks|keyframes|property)$/.test(key)) {
      this.#entries.set(key, { ...(this.#entries.get(key) as Data), ...block });
    } else {
      addOnceMore(this.#entries, key, block);
    }
    for (const [terms, inner] of entriesOf((variants || {}) as Data)) {
      this.vary(terms, { [key]: inner });
    }
  }

  /** Variants inside a variant make compounds. */
  vary(terms: string, { '@variants': variants, ...block }: Data): void {
    addOnceMore(this.#variants, terms, block);
    for (const [more, inner] of entriesOf((variants || {}) as Data)) {
      this.vary(`${terms.trim()} + ${more}`, toData(inner));
    }
  }

  /** Adds an interpolated block, or a list of them. */
  include(value: unknown, depth = 0): void {
    if (!value || value === true) return;
    if (Array.isArray(value) && depth < MAX_DEPTH) {
      for (const item of value) this.include(item, depth + 1);
      return;
    }
    if (!isBlock(value)) {
      refuse(
        'block',
        value,
        ['css``'],
        DEV && 'An interpolated string is only a value. Write declarations as css`…` or an object.',
      );
    }
    for (const [key, item] of entriesOf(value)) {
      if (key === '@variants') {
        for (const [terms, block] of Object.entries(item as Data)) this.vary(terms, toData(block));
      } else if (isBlock(item)) {
        this.nest(key, item);
      } else {
        this.declare(key, item);
      }
    }
  }

  build(): Data {
    const block = Object.fromEntries(this.#entries);
    return this.#variants.size
      ? { ...block, '@variants': Object.fromEntries(this.#variants) }
      : block;
  }
}

/** The parser ignores spaces after a key, so they keep a repeated one apart, and in its place. */
function addOnceMore(entries: Map<string, unknown>, key: string, block: Data): void {
  while (entries.has(key)) key += ' ';
  entries.set(key, block);
}

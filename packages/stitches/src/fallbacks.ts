import type { Declaration, ParsedBlock } from '@atomsheet/core/internal';

/** Declarations that a browser will not reject: custom properties, variables, colours, lengths. */
const SURELY_VALID =
  /^--|var\(|:(?:#[\da-f]{6}|#[\da-f]{3}|0|[\d.]+(?:px|r?em|%))(?:!important)?$/i;

/** Starts the key of a declaration that stays behind a later one. */
const KEPT = /^\?\d+\{/;

/**
 * In Stitches an override with a value that the browser rejects leaves the earlier value in force.
 * So a declaration that only doubtful ones follow gets a key of its own: it is beaten, not replaced.
 */
export function keepFallbacks(blocks: readonly ParsedBlock[]): ParsedBlock[] {
  /** For each key, the texts that come later, last first, up to one that is sure to apply. */
  const later = new Map<string, string[]>();

  function rekey(declaration: Declaration): Declaration {
    const plain = declaration.key[0] === '?' ? declaration.key.replace(KEPT, '') : declaration.key;
    const texts = later.get(plain);
    let depth = 0;
    if (texts) {
      depth = texts.findIndex((text) => text === declaration.text || SURELY_VALID.test(text));
      if (depth < 0) depth = texts.push(declaration.text) - 1;
    } else {
      later.set(plain, [declaration.text]);
    }
    const key = depth ? `?${depth}{${plain}` : plain;
    return key === declaration.key ? declaration : { ...declaration, key };
  }

  return blocks
    .toReversed()
    .map((block) => ({
      ...block,
      declarations: block.declarations.toReversed().map(rekey).reverse(),
    }))
    .reverse();
}

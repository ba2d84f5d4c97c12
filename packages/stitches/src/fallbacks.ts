import type { Declaration, ParsedBlock } from '@atomsheet/core/internal';

/** Declarations that a browser will not reject: custom properties, variables, colours, lengths. */
const SURELY_VALID =
  /^--|var\(|:(?:#[\da-f]{6}|#[\da-f]{3}|0|[\d.]+(?:px|r?em|%))(?:!important)?$/i;

/** Starts the slot of a declaration that stays behind a later one. */
const KEPT = /^\?\d+\{/;

/** Whether a doubtful declaration replaces another, or one was kept before. That is rare. */
function needsFallbacks(blocks: readonly ParsedBlock[]): boolean {
  const slots = new Set<string>();
  const isDoubtful = ({ slot, text }: Declaration): boolean =>
    slot[0] === '?' || (slots.size === slots.add(slot).size && !SURELY_VALID.test(text));
  return blocks.some(({ declarations }) => declarations.some(isDoubtful));
}

/**
 * In Stitches an override with a value that the browser rejects leaves the earlier value in force.
 * So a declaration that only doubtful ones follow gets a slot of its own: it is beaten, not replaced.
 */
export function keepFallbacks(blocks: readonly ParsedBlock[]): readonly ParsedBlock[] {
  if (!needsFallbacks(blocks)) return blocks;

  /** For each slot, the texts that come later, last first, up to one that is sure to apply. */
  const later = new Map<string, string[]>();

  function slotFor({ slot, text }: Declaration): string {
    const plain = slot[0] === '?' ? slot.replace(KEPT, '') : slot;
    const texts = later.get(plain);
    if (!texts) {
      later.set(plain, [text]);
      return plain;
    }
    let depth = texts.findIndex((each) => each === text || SURELY_VALID.test(each));
    if (depth < 0) depth = texts.push(text) - 1;
    return depth ? `?${depth}{${plain}` : plain;
  }

  const kept = blocks.slice();
  for (let at = kept.length; at--;) {
    let { declarations } = kept[at]!;
    for (let index = declarations.length; index--;) {
      const declaration = declarations[index]!;
      const slot = slotFor(declaration);
      if (slot !== declaration.slot) {
        declarations = declarations.with(index, { ...declaration, slot });
        kept[at] = { ...kept[at]!, declarations };
      }
    }
  }
  return kept;
}

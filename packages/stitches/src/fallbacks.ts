import type { BlockModel, Declaration } from '@atomsheet/core/model';

/** Declarations that a browser will not reject: custom properties, variables, colours, lengths. */
const SURELY_VALID =
  /^--|var\(|:(?:#[\da-f]{6}|#[\da-f]{3}|0|[\d.]+(?:px|r?em|%))(?:!important)?$/i;

/** A declaration that may have been given a slot of its own, to stay behind a later one. */
interface Keepable extends Declaration {
  /** For one that has: the slot that it was written for. */
  readonly writtenSlot?: string;
}

/** Whether a doubtful declaration replaces another, or one was kept before. That is rare. */
function needsFallbacks(blocks: readonly BlockModel[]): boolean {
  const slots = new Set<string>();
  function isDoubtful({ slot, writtenSlot, text }: Keepable): boolean {
    const isReplacing = slots.has(slot);
    slots.add(slot);
    return !!writtenSlot || (isReplacing && !SURELY_VALID.test(text));
  }
  return blocks.some(({ declarations }) => declarations.some(isDoubtful));
}

/**
 * In Stitches an override with a value that the browser rejects leaves the earlier value in force.
 * So a declaration that only doubtful ones follow gets a slot of its own: it is beaten, not replaced.
 */
export function keepFallbacks(blocks: readonly BlockModel[]): readonly BlockModel[] {
  if (!needsFallbacks(blocks)) return blocks;

  /** For each slot, the texts that come later, last first, up to one that is sure to apply. */
  const later = new Map<string, string[]>();

  function keep(declaration: Keepable): Keepable {
    const { text, writtenSlot = declaration.slot } = declaration;
    const texts = later.get(writtenSlot) ?? [];
    later.set(writtenSlot, texts);
    let depth = texts.findIndex((each) => each === text || SURELY_VALID.test(each));
    if (depth < 0) depth = texts.push(text) - 1;

    const slot = depth ? `${writtenSlot} behind ${depth}` : writtenSlot;
    return slot === declaration.slot ? declaration : { ...declaration, slot, writtenSlot };
  }

  function keepIn(block: BlockModel): BlockModel {
    const declarations = block.declarations.toReversed().map(keep).reverse();
    const isSame = declarations.every((each, index) => each === block.declarations[index]);
    return isSame ? block : { ...block, declarations };
  }

  return blocks.toReversed().map(keepIn).reverse();
}

import { cachedWeakly } from '@atomsheet/core/common';
import type { BlockModel, Declaration } from '@atomsheet/core/model';
import { keywordOf, splitDeclarations, tokenize } from '@atomsheet/core/syntax';

const PLAIN_QUANTITY = /^(?:#[\da-f]{6}|#[\da-f]{3}|0|[\d.]+(?:px|r?em|%))$/;

const verdicts = new WeakMap<Declaration, boolean>();

function hasSureValue({ text }: Declaration): boolean {
  const values = splitDeclarations(text).map(({ value }) => tokenize(value));
  const last = values.at(-1)!;
  return (
    (last.length === 1 && PLAIN_QUANTITY.test(keywordOf(last[0]))) ||
    values.flat().some((token) => keywordOf(token) === 'var(')
  );
}

/** Declarations that a browser will not reject: custom properties, variables, colours, lengths. */
function isSurelyValid(declaration: Declaration): boolean {
  return declaration.property.startsWith('--') || cachedWeakly(verdicts, declaration, hasSureValue);
}

/** The declarations that come later in a slot, last first, up to one that is sure to apply. */
interface Later {
  readonly depthOfText: Map<string, number>;
  sureDepth?: number;
}

/** A declaration that may have been given a slot of its own, to stay behind a later one. */
interface Keepable extends Declaration {
  /** For one that has: the slot that it was written for. */
  readonly writtenSlot?: string;
}

/** Whether a doubtful declaration replaces another, or one was kept before. That is rare. */
function needsFallbacks(blocks: readonly BlockModel[]): boolean {
  const slots = new Set<string>();
  function isDoubtful(declaration: Keepable): boolean {
    const { slot, writtenSlot } = declaration;
    const isReplacing = slots.has(slot);
    slots.add(slot);
    return !!writtenSlot || (isReplacing && !isSurelyValid(declaration));
  }
  return blocks.some(({ declarations }) => declarations.some(isDoubtful));
}

/**
 * In Stitches an override with a value that the browser rejects leaves the earlier value in force.
 * So a declaration that only doubtful ones follow gets a slot of its own: it is beaten, not replaced.
 */
export function keepFallbacks(blocks: readonly BlockModel[]): readonly BlockModel[] {
  if (!needsFallbacks(blocks)) return blocks;

  const laterBySlot = new Map<string, Later>();

  function keep(declaration: Keepable): Keepable {
    const { text, writtenSlot = declaration.slot } = declaration;
    const later: Later = laterBySlot.get(writtenSlot) ?? { depthOfText: new Map() };
    laterBySlot.set(writtenSlot, later);
    let depth = later.depthOfText.get(text) ?? later.sureDepth;
    if (depth === undefined) {
      depth = later.depthOfText.size;
      later.depthOfText.set(text, depth);
      if (isSurelyValid(declaration)) later.sureDepth = depth;
    }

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

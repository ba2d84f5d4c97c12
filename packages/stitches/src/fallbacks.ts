import { cachedWeakly } from '@atomsheet/core/common';
import type { Declaration } from '@atomsheet/core/model';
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

/** Holds a declaration for one render. */
interface Holder {
  declaration: Keepable;
}

/** Gives a declaration the slot for its depth behind those that follow it. */
function keepBehind(later: Later, declaration: Keepable): Keepable {
  const { text, writtenSlot = declaration.slot } = declaration;
  let depth = later.depthOfText.get(text) ?? later.sureDepth;
  if (depth === undefined) {
    depth = later.depthOfText.size;
    later.depthOfText.set(text, depth);
    if (isSurelyValid(declaration)) later.sureDepth = depth;
  }

  const slot = depth ? `${writtenSlot} behind ${depth}` : writtenSlot;
  return slot === declaration.slot ? declaration : { ...declaration, slot, writtenSlot };
}

/** The slots in which a doubtful declaration replaces another, or one was kept before. They are few. */
function doubtfulSlots(holders: readonly Holder[]): Map<string, Later> {
  const seen = new Set<string>();
  const doubtful = new Map<string, Later>();
  holders.forEach(({ declaration }) => {
    const { slot, writtenSlot } = declaration;
    if (writtenSlot || (seen.has(slot) && !isSurelyValid(declaration))) {
      doubtful.set(writtenSlot ?? slot, { depthOfText: new Map() });
    }
    seen.add(slot);
  });
  return doubtful;
}

/**
 * In Stitches an override with a value that the browser rejects leaves the earlier value in force.
 * So a declaration that only doubtful ones follow gets a slot of its own: it is beaten, not replaced.
 */
export function keepFallbacks(holders: readonly Holder[]): void {
  const doubtful = doubtfulSlots(holders);
  for (let index = doubtful.size ? holders.length : 0; index--;) {
    const holder = holders[index]!;
    const later = doubtful.get(holder.declaration.writtenSlot ?? holder.declaration.slot);
    if (later) holder.declaration = keepBehind(later, holder.declaration);
  }
}

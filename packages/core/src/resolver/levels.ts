import { refuse } from '../error';
import { type Declaration, reachesOthers, WEIGHTS } from '../model/declaration';
import type { BlockModel } from '../model/sheet';
import { alignLayers } from './cascade-layers';
import { byStrength, type Ranked } from './contention';
import { createRivals, rank } from './rivals';

/** A declaration that survived, and where it comes from. */
export interface Placed extends Ranked {
  readonly block: BlockModel;
}

/** The head start of a rule for another element over that element's own atoms. */
const OTHERS_OFFSET = 32;

/** Chromium counts no more type selectors than this. */
const MAX_TYPE_POINTS = 255;

/** The level that a declaration has alone. */
export function lowestLevelOf({ selector, lowestLevel }: Declaration): number {
  return lowestLevel ?? (reachesOthers(selector.reach) ? OTHERS_OFFSET : 0);
}

/** How many more levels a declaration has room for. */
export function headroomOf({ declaration, level }: Ranked): number {
  return MAX_TYPE_POINTS - level - (declaration.selector.specificity % WEIGHTS.class);
}

/**
 * Drops the replaced declarations of some blocks, and gives each of the rest the lowest level that
 * lifts it above every contender it must beat. The result is in written order.
 */
export function resolveLevels(blocks: readonly BlockModel[]): Placed[] {
  const bySlot = new Map<string, Placed>();
  let hasLayers = false;
  // In code that runs only once, `forEach` is much faster than `for…of`.
  blocks.forEach((block) =>
    block.declarations.forEach((declaration) => {
      const { slot, isImportant } = declaration;
      if (!isImportant && bySlot.get(slot)?.declaration.isImportant) return;
      if (declaration.layer) hasLayers = true;
      // Deleting first moves the slot to the end of the order.
      bySlot.delete(slot);
      bySlot.set(slot, { declaration, block, level: lowestLevelOf(declaration) });
    }),
  );

  const written = [...bySlot.values()];
  const rivals = createRivals();
  const cascade = [...written].sort(byStrength);
  if (hasLayers) alignLayers(cascade);
  cascade.forEach((placed) => {
    rank(rivals, placed);
    if (placed.level && headroomOf(placed) < 0) {
      refuse(
        'declaration',
        placed.declaration.text,
        [],
        `Levels run out: it must beat more than ${MAX_TYPE_POINTS} others, so use variants or split it.`,
      );
    }
  });
  return written;
}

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

/** The declarations of some blocks that no later one replaces, in written order, at their lowest levels. */
export function survivorsOf(blocks: readonly BlockModel[]): Placed[] {
  const bySlot = new Map<string, Placed>();
  // In code that runs only once, `forEach` is much faster than `for…of`.
  blocks.forEach((block) =>
    block.declarations.forEach((declaration) => {
      const { slot } = declaration;
      const earlier = bySlot.get(slot);
      if (earlier?.declaration.isImportant && !declaration.isImportant) return;
      // Deleting first moves the slot to the end of the order.
      if (earlier) bySlot.delete(slot);
      bySlot.set(slot, { declaration, block, level: lowestLevelOf(declaration) });
    }),
  );
  return [...bySlot.values()];
}

/** The survivors of some blocks, each at the lowest level that lifts it above all that it must beat. */
export function resolveLevels(blocks: readonly BlockModel[]): Placed[] {
  const written = survivorsOf(blocks);
  const rivals = createRivals();
  const cascade = [...written].sort(byStrength);
  alignLayers(cascade);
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

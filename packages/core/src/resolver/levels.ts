import { DEV } from '../development';
import { refuse } from '../error';
import { type Declaration, type Reach, reachesOthers, WEIGHTS } from '../model/declaration';
import type { BlockModel } from '../model/sheet';
import { overlap } from '../properties/contention';

/** A declaration that survived, with the type-selector points that make it win its ties. */
export interface Placed {
  readonly declaration: Declaration;
  readonly block: BlockModel;
  level: number;
}

/** The head start of a rule for another element over that element's own atoms. */
const OTHERS_OFFSET = 32;

/** Chromium counts no more type selectors than this. */
const MAX_TYPE_POINTS = 255;

/** Whether two selectors of one element can style the same element. */
function canMeet(a: Reach, b: Reach): boolean {
  if (a.self && b.self) return true;
  if (a.others === 'any') return reachesOthers(b);
  return a.others.some((group) => b.others === 'any' || b.others.includes(group));
}

export function contend(a: Declaration, b: Declaration): boolean {
  return (
    overlap(a.footprint, b.footprint) &&
    a.isImportant === b.isImportant &&
    a.selector.box === b.selector.box &&
    canMeet(a.selector.reach, b.selector.reach)
  );
}

/** The level that a declaration has alone. */
export function lowestLevelOf({ selector }: Declaration): number {
  return reachesOthers(selector.reach) ? OTHERS_OFFSET : 0;
}

/** The level that lifts a declaration just above a contender. */
export function levelOver(
  { selector }: Declaration,
  { declaration, level }: Omit<Placed, 'block'>,
): number {
  return declaration.selector.specificity + level + 1 - selector.specificity;
}

/**
 * Drops the replaced declarations of some blocks, and gives each of the rest the lowest level that
 * lifts it above every contender it must beat. The result is in written order.
 */
export function resolveLevels(blocks: readonly BlockModel[]): Placed[] {
  const bySlot = new Map<string, Placed>();
  blocks.forEach((block) =>
    block.declarations.forEach((declaration) => {
      const { slot, isImportant } = declaration;
      if (isImportant || !bySlot.get(slot)?.declaration.isImportant) {
        // Deleting first moves the slot to the end of the order.
        bySlot.delete(slot);
        bySlot.set(slot, {
          declaration,
          block,
          level: lowestLevelOf(declaration),
        });
      }
    }),
  );

  const written = [...bySlot.values()];
  let familiesSeen = 0;
  [...written]
    .sort((a, b) => a.declaration.selector.specificity - b.declaration.selector.specificity)
    .forEach((placed, index, cascade) => {
      const { declaration } = placed;
      const { families } = declaration.footprint;

      // Most declarations have no contender, and then there is nothing to search.
      const earlierCount = familiesSeen & families ? index : 0;
      for (let earlier = 0; earlier < earlierCount; earlier++) {
        const other = cascade[earlier]!;
        if (contend(other.declaration, declaration))
          placed.level = Math.max(placed.level, levelOver(declaration, other));
      }
      familiesSeen |= families;

      if (
        DEV &&
        (declaration.selector.specificity % WEIGHTS.class) + placed.level > MAX_TYPE_POINTS
      ) {
        refuse(
          'declaration',
          declaration.text,
          [],
          `It must beat more than ${MAX_TYPE_POINTS} others on one element. Remove some.`,
        );
      }
    });
  return written;
}

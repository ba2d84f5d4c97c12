import { DEV } from '../development';
import { refuse } from '../error';
import { type Declaration, OTHERS, type ParsedBlock } from '../parser/model';
import { CLASS } from '../parser/specificity';
import { overlap } from '../properties/contention';

/** A declaration that survived, with the type-selector points that make it win its ties. */
export interface Placed {
  readonly declaration: Declaration;
  readonly block: ParsedBlock;
  level: number;
}

/** The head start of a rule for another element over that element's own atoms. */
const OTHERS_OFFSET = 32;

/** Chromium counts no more type selectors than this. */
const MAX_TYPE_POINTS = 255;

export function contend(a: Declaration, b: Declaration): boolean {
  return (
    overlap(a.footprint, b.footprint) &&
    a.isImportant === b.isImportant &&
    a.selector.box === b.selector.box &&
    !!(a.selector.reach & b.selector.reach)
  );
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
export function resolveLevels(blocks: readonly ParsedBlock[]): Placed[] {
  const bySlot = new Map<string, Placed>();
  blocks.forEach((block) =>
    block.declarations.forEach((declaration) => {
      const { slot, isImportant, selector } = declaration;
      if (isImportant || !bySlot.get(slot)?.declaration.isImportant) {
        // Deleting first moves the slot to the end of the order.
        bySlot.delete(slot);
        bySlot.set(slot, {
          declaration,
          block,
          level: selector.reach & OTHERS ? OTHERS_OFFSET : 0,
        });
      }
    }),
  );

  const written = [...bySlot.values()];
  let seen = 0;
  [...written]
    .sort((a, b) => a.declaration.selector.specificity - b.declaration.selector.specificity)
    .forEach((placed, index, cascade) => {
      const { declaration } = placed;
      const { mask } = declaration.footprint;

      // Most declarations have no contender, and then there is nothing to search.
      while (seen & mask && index--) {
        const other = cascade[index]!;
        if (other.declaration.footprint.mask & mask && contend(other.declaration, declaration))
          placed.level = Math.max(placed.level, levelOver(declaration, other));
      }
      seen |= mask;

      if (DEV && (declaration.selector.specificity % CLASS) + placed.level > MAX_TYPE_POINTS) {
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

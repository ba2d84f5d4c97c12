import { canMeet, footprintOf, overlap } from '@atomsheet/core/internal';
import { reachesOthers, type Selector, WEIGHTS } from '@atomsheet/core/model';
import { isCombinator, propertyName } from '@atomsheet/core/parser';
import { splitImportance } from '../scan';
import { classNameOf, isClassToken } from './classes';
import type { FileWarning, Piece } from './contents';
import { type Placement, selectorOfPlacement } from './placements';

/** A declaration of a rule for other elements. */
interface Reaching {
  readonly placement: Placement;
  readonly selector: Selector;
  readonly footprint: ReturnType<typeof footprintOf>;
}

/** Past this many, the warnings have made their point. */
const MAX_TIES = 20;

/** More properties than CSS has. It keeps the work linear for any file. */
const MAX_RIVALS = 1000;

/** The classes that the element which a piece styles must have. */
function subjectClassesOf({ selector }: Piece): string[] {
  return selector
    .slice(selector.findLastIndex(isCombinator) + 1)
    .filter(isClassToken)
    .map(classNameOf);
}

/** Whether a later declaration should win by order or by type selectors, and may not. */
function isBeaten(earlier: Reaching, later: Reaching): boolean {
  const [a, b] = [earlier.selector, later.selector];
  if (a.specificity > b.specificity || !overlap(earlier.footprint, later.footprint)) return false;
  // The rules of one element for others are in order among themselves.
  return (
    !reachesOthers(b.reach) ||
    (earlier.placement.element !== later.placement.element && canMeet(a.reach, b.reach))
  );
}

/**
 * Without written order, a rule for other elements wins a tie with their own rules. This finds where
 * that goes against the file. Two subjects with different classes are taken to be different elements.
 */
export function findTies(
  placements: readonly Placement[],
  describe: (later: Piece, earlier: Piece) => string,
): FileWarning[] {
  const rivals = new Map<string, Map<string, Reaching>>();
  const ties = new Map<number, FileWarning>();

  for (const placement of placements) {
    const { piece } = placement;
    if (ties.size >= MAX_TIES) break;
    if (piece.scoped) continue;
    const selector = selectorOfPlacement(placement);
    const classes = subjectClassesOf(piece);

    for (const [key, value] of piece.entries.filter(([name]) => name[0] !== '@')) {
      const property = propertyName(key);
      const own = { placement, selector, footprint: footprintOf(property) };
      const kind = JSON.stringify([
        Math.floor(selector.specificity / WEIGHTS.class),
        selector.box,
        splitImportance(String(value))[1],
        property.startsWith('--') && property,
        piece.conditions.filter((condition) => condition.startsWith('@layer ')),
      ]);

      for (const name of ['', ...classes]) {
        for (const earlier of rivals.get(kind + name)?.values() ?? []) {
          const other = earlier.placement.piece;
          if (
            other.position === piece.position ||
            ties.has(other.offset) ||
            !isBeaten(earlier, own)
          )
            continue;
          ties.set(other.offset, { offset: other.offset, message: describe(piece, other) });
        }
      }
      if (reachesOthers(selector.reach)) {
        const name = kind + (classes[0] ?? '');
        const list = rivals.get(name) ?? rivals.set(name, new Map()).get(name)!;
        if (list.size < MAX_RIVALS) list.set(`${property} ${selector.reach.others}`, own);
      }
    }
  }
  return [...ties.values()].slice(0, MAX_TIES);
}

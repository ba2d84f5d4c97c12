import { DEV, refuse } from '@atomsheet/core/common';
import { canMeet, clash } from '@atomsheet/core/internal';
import type { BlockModel, Declaration } from '@atomsheet/core/model';
import { RANKS } from './sheet/ranks';

/*
 * An atom's rank is made of its group, its band and its step.
 *
 * Within a group, Stitches adds a parent's rules before those of its children, but after them if
 * the parent wraps a React component. So the rules for other elements have a band on each side of
 * an element's own. Steps keep the written order of the declarations that could tie.
 */
const EARLY = 0;
const OWN = 1;
const LATE = 2;
const BANDS = 3;
const STEPS = 256;

/** A declaration on its way to an atom. */
export interface Ranked {
  readonly declaration: Declaration;
  readonly block: BlockModel;
  rank: number;
}

export function groupOf(rank: number): number {
  return Math.floor((rank - RANKS.firstAtom) / (BANDS * STEPS));
}

/** The lowest rank in the band of a rank. */
export function bandOf(rank: number): number {
  return rank - ((rank - RANKS.firstAtom) % STEPS);
}

/** The rank that a declaration has alone. */
export function lowestRankOf({ selector }: Declaration, group: number, isLate: boolean): number {
  const band = selector.reach.self ? OWN : isLate ? LATE : EARLY;
  return RANKS.firstAtom + (group * BANDS + band) * STEPS;
}

/** One style's rule for others meets its own rules too, when its elements are nested. */
function canMeetIn(a: Ranked, b: Ranked): boolean {
  const [first, second] = [a.declaration.selector.reach, b.declaration.selector.reach];
  return canMeet(first, second) || (first.self !== second.self && a.block === b.block);
}

/** Visits each item with the nearest one before it of each kind that it could tie with. */
function forEachTie(items: readonly Ranked[], visit: (item: Ranked, rival: Ranked) => void): void {
  // Each custom property has a list of its own, so that the work stays linear.
  const lists = new Map<number | string, Ranked[]>();
  items.forEach((item) => {
    const { property, selector } = item.declaration;
    const key = property.startsWith('--') ? `${selector.specificity}${property}` : selector.specificity;
    let rivals = lists.get(key);
    if (!rivals) lists.set(key, (rivals = []));

    let alike = rivals.length;
    for (let index = 0; index < rivals.length; index++) {
      const rival = rivals[index]!;
      const other = rival.declaration;
      if (!clash(other, item.declaration) || !canMeetIn(rival, item)) continue;
      if (other.property === property && other.selector.reach === selector.reach) alike = index;
      visit(item, rival);
    }
    rivals[alike] = item;
  });
}

/** Moves a declaration down to the band of any later one that has to beat it. */
export function lowerBands(items: readonly Ranked[]): void {
  if (items.every(({ rank }, index) => !index || items[index - 1]!.rank <= rank)) return;
  forEachTie(items.toReversed(), (item, later) => (item.rank = Math.min(item.rank, later.rank)));
}

/** Lifts each declaration just above the earlier ones that it has to beat. */
export function raiseSteps(items: readonly Ranked[]): void {
  forEachTie(items, (item, earlier) => {
    if (earlier.rank < item.rank) return;
    if (bandOf(earlier.rank + 1) !== bandOf(item.rank)) {
      refuse(
        'declaration',
        item.declaration.text,
        [],
        DEV && `It must beat more than ${STEPS - 1} others. Use variants, or split the style.`,
      );
    }
    item.rank = earlier.rank + 1;
  });
}

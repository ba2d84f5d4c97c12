import { DEV, refuse } from '@atomsheet/core/common';
import { canMeet, clash } from '@atomsheet/core/internal';
import type { BlockModel, Declaration } from '@atomsheet/core/model';
import { RANKS } from './sheet/ranks';

/*
 * An atom's rank is made of its group, its band and its step.
 *
 * Within a group, Stitches adds a component's rules before those of what it renders, but after them
 * if it wraps a React component. So a wrapper's own rules stand above those of a tag or of `css()`,
 * and the rules for other elements have a band on each side of both. The bands below those are for a
 * style whose rule for others must beat its own, on a child that has the style too. Steps keep the
 * written order of declarations that could tie.
 */
const EARLY = 3;
const OWN = 4;
const WRAPPER = 5;
const LATE = 6;
const BANDS = 7;
const STEPS = 256;

/** A declaration on its way to an atom. */
export interface Ranked {
  declaration: Declaration;
  readonly group: number;
  /** The style that it was written in, unless it comes from a class string. */
  readonly style: BlockModel | undefined;
  rank: number;
}

export function groupOf(rank: number): number {
  return Math.floor((rank - RANKS.firstAtom) / (BANDS * STEPS));
}

/** The lowest rank in the band of a rank. */
export function bandOf(rank: number): number {
  return rank - ((rank - RANKS.firstAtom) % STEPS);
}

function startOf(group: number, band: number): number {
  return RANKS.firstAtom + (group * BANDS + band) * STEPS;
}

/** The rank that a declaration has alone. */
export function lowestRankOf({ selector }: Declaration, group: number, isLate: boolean): number {
  if (selector.reach.self) return startOf(group, isLate ? WRAPPER : OWN);
  return startOf(group, isLate ? LATE : EARLY);
}

/** Below zero for the bands under that of a tag's own rules, and above it for a wrapper's. */
export function distanceFromOwn(rank: number): number {
  return bandOf(rank) - startOf(groupOf(rank), OWN);
}

function isOwn({ declaration }: Ranked): boolean {
  return declaration.selector.reach.self;
}

/** Whether one style has both, as a rule for its element and a rule for others. */
function meetWhenNested(a: Ranked, b: Ranked): boolean {
  return isOwn(a) !== isOwn(b) && !!a.style && a.style === b.style;
}

/** Visits each item with the nearest one before it of each kind that it could tie with. */
function forEachTie(items: readonly Ranked[], visit: (item: Ranked, rival: Ranked) => void): void {
  // Each custom property has a list of its own, so that the work stays linear.
  const lists = new Map<number | string, Ranked[]>();
  items.forEach((item) => {
    const { property, selector, footprint } = item.declaration;
    const key = property.startsWith('--')
      ? `${selector.specificity}${property}`
      : selector.specificity;
    let rivals = lists.get(key);
    if (!rivals) lists.set(key, (rivals = []));

    let alike = rivals.length;
    for (let index = 0; index < rivals.length; index++) {
      const rival = rivals[index]!;
      const other = rival.declaration;
      // The families tell most pairs apart with no call.
      if (!(other.footprint.families & footprint.families) || !clash(other, item.declaration))
        continue;
      if (!canMeet(other.selector.reach, selector.reach) && !meetWhenNested(rival, item)) continue;
      if (other.property === property && other.selector.reach === selector.reach) alike = index;
      visit(item, rival);
    }
    rivals[alike] = item;
  });
}

/** The highest band in which a declaration still loses to a later one. */
function highestBandOf(item: Ranked, later: Ranked): number {
  if (!meetWhenNested(item, later)) return later.rank;
  // The two apply from different elements, whose steps and kinds of component may differ.
  const early = startOf(item.group, EARLY);
  const below = isOwn(item)
    ? Math.min(later.rank, early) - STEPS
    : Math.min(later.rank - STEPS, early);
  return Math.max(below, startOf(item.group, 0));
}

/** Moves each declaration down as far as the later ones that have to beat it require. */
export function lowerBands(items: readonly Ranked[]): void {
  if (items.every((item) => isOwn(item) && item.rank >= startOf(item.group, OWN))) return;
  forEachTie(
    items.toReversed(),
    (item, later) => (item.rank = Math.min(item.rank, highestBandOf(item, later))),
  );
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

import type { Rule } from '@atomsheet/core/model';

/** Where each kind of CSS stands in the sheet. `before` and `after` are other CSS in its element. */
export const RANKS = {
  import: 0,
  before: 1,
  theme: 2,
  global: 3,
  baseClass: 4,
  keyframes: 5,
  firstAtom: 6,
  after: 99_999,
};

/** Some CSS, with one rule on each line. Entries stand by rank, and then by first use. */
export interface Entry {
  readonly rank: number;
  readonly css: string;
}

export interface RankedRule extends Rule, Entry {}

export function isRanked(rule: Rule): rule is RankedRule {
  return !!rule.sheet;
}

/** Whether an entry of a rank is ordinary CSS, whose rules come and go together. */
export function isBlock(rank: number): boolean {
  return rank >= RANKS.theme && rank <= RANKS.baseClass;
}

export function isForeign(rank: number): boolean {
  return rank === RANKS.before || rank === RANKS.after;
}

export function byRank(first: Entry, second: Entry): number {
  return first.rank - second.rank;
}

import type { GlobalBlock } from '@atomsheet/core/internal';
import type { OrderedSheet, Rule } from '@atomsheet/core/model';
import { pageSheetOf } from './page';
import { type Entry, isRanked, type RankedRule, RANKS } from './ranks';
import { withRepeats } from './repeats';
import { printEntries } from './text';

function entryOfNative({ css, isImport }: Rule & Partial<GlobalBlock>): Entry {
  return { css, rank: isImport ? RANKS.import : RANKS.after };
}

/** What a ranked rule brings along, so that engines and servers need no code of this entry. */
export const ORDERED_SHEET: OrderedSheet = {
  insert: (rule, container, nonce) => pageSheetOf(container, nonce).add(rule as RankedRule, nonce),
  print: (rules, sent = []) =>
    printEntries([
      ...withRepeats(rules.filter(isRanked), sent.filter(isRanked)),
      ...rules.filter((rule) => !isRanked(rule)).map(entryOfNative),
    ]),
};

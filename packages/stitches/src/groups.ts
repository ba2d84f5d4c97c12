import { DEV } from '@atomsheet/core/common';
import type { Store } from '@atomsheet/core/internal';
import { type BlockModel, LABEL_PREFIX } from '@atomsheet/core/model';
import { isRankedAtom, type RankedAtom } from './atoms';
import { findRule } from './known-atoms';
import { bandOf, distanceFromOwn, groupOf } from './ranking';

// Stitches sorts every rule on the page into groups, and a later group wins, whichever component a
// rule comes from. `NATIVE` is for the classes of native sheets.
export const BASE = 0;
export const SINGLE = 1;
export const RESPONSIVE = 2;
export const COMPOUND = 3;
export const NATIVE = 4;
export const CSS_PROP = 5;

/** What an atom in a class string says besides its declaration. */
interface Source {
  readonly band: number;
  readonly label: string | undefined;
}

export interface GroupBlock extends BlockModel {
  /** For a block that was read from a class string: one for each declaration. */
  readonly sources?: Source[];
}

type Blocks = GroupBlock[];
export type Groups = [Blocks, Blocks, Blocks, Blocks, Blocks, Blocks];

interface Found {
  readonly atom: RankedAtom;
  readonly label: string | undefined;
}

function blockOf(found: readonly Found[]): GroupBlock {
  return {
    terms: [],
    classes: [],
    declarations: found.map(({ atom }) => atom.declaration),
    sources: found.map(({ atom, label }) => ({ band: bandOf(atom.rank), label })),
  };
}

/**
 * Adds atoms after the blocks of their group. But Stitches has added the rules of a tag or of `css()`
 * by the time that it adds a wrapper's, so those go ahead of any wrapper's, in the order they have.
 */
function addToGroup(blocks: Blocks, found: readonly Found[], isLate: boolean): void {
  const lastOwn = found.findLastIndex(({ atom }) => !distanceFromOwn(atom.rank));
  const isEarly = ({ atom }: Found, index: number): boolean =>
    index <= lastOwn && distanceFromOwn(atom.rank) <= 0;
  const rest = found.filter((each, index) => !isEarly(each, index));
  if (lastOwn >= 0) blocks.splice(isLate ? 0 : blocks.length, 0, blockOf(found.filter(isEarly)));
  if (rest.length) blocks.push(blockOf(rest));
}

/** Puts the classes of a `className` prop back into their groups. */
export function addClassName(
  groups: Groups,
  className: string,
  store: Store,
  isLate: boolean,
): void {
  const others: string[] = [];
  let label: string | undefined;
  const byGroup: Found[][] = [];

  for (const word of className.match(/\S+/g) ?? []) {
    const atom = findRule(word, store);
    if (isRankedAtom(atom)) {
      (byGroup[groupOf(atom.rank)] ??= []).push({ atom, label });
    } else {
      if (DEV && word.startsWith(LABEL_PREFIX)) label = word;
      others.push(word);
    }
  }
  byGroup.forEach((found, group) => addToGroup(groups[group]!, found, isLate));
  if (others.length) groups[NATIVE].push(...store.elementOf(others.join(' ')).blocks);
}

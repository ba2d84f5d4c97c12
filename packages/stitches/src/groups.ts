import { DEV } from '@atomsheet/core/common';
import type { Store } from '@atomsheet/core/internal';
import { type BlockModel, LABEL_PREFIX } from '@atomsheet/core/model';
import { isRankedAtom } from './atoms';
import { findRule } from './known-atoms';
import { bandOf, groupOf } from './ranking';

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

/** Puts the classes of a `className` prop back into their groups, after what is there. */
export function addClassName(groups: Groups, className: string, store: Store): void {
  const others: string[] = [];
  let label: string | undefined;
  const blocks: GroupBlock[] = [];

  for (const word of className.match(/\S+/g) ?? []) {
    const atom = findRule(word, store);
    if (!isRankedAtom(atom)) {
      if (DEV && word.startsWith(LABEL_PREFIX)) label = word;
      others.push(word);
      continue;
    }
    const group = groupOf(atom.rank);
    const block = (blocks[group] ??= { terms: [], declarations: [], classes: [], sources: [] });
    block.declarations.push(atom.declaration);
    block.sources!.push({ band: bandOf(atom.rank), label });
  }
  blocks.forEach((block, group) => groups[group]!.push(block));
  if (others.length) groups[NATIVE].push(...store.elementOf(others.join(' ')).blocks);
}

import {
  isAtomName,
  renderClasses,
  type Rendered,
  resolveLevels,
  type Store,
} from '@atomsheet/core/internal';
import type { BlockModel } from '@atomsheet/core/model';
import { keepFallbacks } from './fallbacks';
import { makeKnown } from './known-atoms';

// Stitches sorts every rule on the page into groups, and a later group wins, whichever component a
// rule comes from. `NATIVE` is for the classes of native sheets.
export const BASE = 0;
export const SINGLE = 1;
export const RESPONSIVE = 2;
export const COMPOUND = 3;
const NATIVE = 4;
export const CSS_PROP = 5;

type Blocks = BlockModel[];
export type Groups = [Blocks, Blocks, Blocks, Blocks, Blocks, Blocks];

/** The class that says how many of the atoms after it are in each group, and how the first starts. */
const COUNTS = /^__([\da-z]{3})((?:-\d+)+)$/;

/** Puts the classes of a `className` prop back into their groups, after what is there. */
export function addClassName(groups: Groups, className: string, store: Store): void {
  const words = className.match(/\S+/g) ?? [];
  const sorted: string[][] = groups.map(() => []);
  let queue: number[] = [];

  words.forEach((word, index) => {
    const [, start, counts] = COUNTS.exec(word) ?? [];
    if (!counts) {
      sorted[(isAtomName(word) ? queue.shift() : queue[0]) ?? NATIVE]!.push(word);
    } else if (words.slice(index).find(isAtomName)?.startsWith(`_${start}`)) {
      // A native `cx` that has put its own atoms first has settled the order already.
      queue = counts
        .slice(1)
        .split('-')
        .flatMap((count, group) => Array<number>(Math.min(+count, words.length)).fill(group));
    }
  });
  sorted.forEach((names, group) => {
    if (names.length) groups[group]!.push(...store.elementOf(names.join(' ')).blocks);
  });
}

/** Resolves and renders the groups in order. The class string records where each one ends. */
export function renderGroups(groups: Groups): Rendered {
  const groupOfBlock: number[] = [];
  const all: BlockModel[] = [];
  groups.forEach((members, group) =>
    members.forEach((block) => (groupOfBlock[all.push(block) - 1] = group)),
  );

  const blocks = keepFallbacks(all);
  const placed = resolveLevels(blocks);
  const counts = [0, 0, 0, 0, 0, 0];
  // Of a block that occurs twice, the later one replaces the earlier.
  placed.forEach(({ block }) => counts[groupOfBlock[blocks.lastIndexOf(block)]!]!++);
  while (counts.at(-1) === 0) counts.pop();

  const { className, rules } = renderClasses(blocks, placed);
  rules.forEach(makeKnown);
  const first = rules[0]?.name;
  const note = first ? `__${first.slice(1, 4)}-${counts.join('-')} ` : '';
  // The component's own class stays first.
  const split = className.indexOf(' ') + 1;
  return {
    className: className.slice(0, split) + note + className.slice(split),
    rules,
  };
}

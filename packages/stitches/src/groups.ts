import {
  isAtom,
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
const COUNTS = /^__([\da-z]{3})((?:-\d+){1,6})$/;

/** Puts the classes of a `className` prop back into their groups, after what is there. */
export function addClassName(groups: Groups, className: string, store: Store): void {
  const words = className.match(/\S+/g) ?? [];
  const sorted: string[][] = groups.map(() => []);
  /** How many atoms each group has yet to get, and what the next atom must start with for that. */
  let left: number[] = [];
  let start = '';
  /** The outside classes since the last atom. They join the group of the next one. */
  let waiting: string[] = [];

  function place(names: readonly string[], group: number): void {
    for (const name of names) sorted[group < 0 ? NATIVE : group]!.push(name);
    waiting = [];
  }

  for (const word of words) {
    const [, first, counts] = COUNTS.exec(word) ?? [];
    if (counts) {
      place(waiting, left.findIndex(Boolean));
      left = counts.slice(1).split('-').map(Number);
      start = `_${first}`;
    } else if (isAtomName(word) || isAtom(store.rules.get(word))) {
      // A native `cx` that has put its own atoms first has settled the order already.
      if (!word.startsWith(start)) left = [];
      start = '';
      const group = left.findIndex(Boolean);
      if (group >= 0) left[group]!--;
      place([...waiting, word], group);
    } else {
      waiting.push(word);
    }
  }
  place(waiting, start ? -1 : left.findIndex(Boolean));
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
  const groupOf = new Map(blocks.map((block, index) => [block, groupOfBlock[index]!]));
  placed.forEach(({ block }) => counts[groupOf.get(block)!]!++);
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

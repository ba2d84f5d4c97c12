import { DEV } from '@atomsheet/core/common';
import { type Atom, atomOf, type Rendered, resolveLevels } from '@atomsheet/core/internal';
import type { BlockModel } from '@atomsheet/core/model';
import { rankedAtomOf } from './atoms';
import type { Config } from './config';
import { keepFallbacks } from './fallbacks';
import { type Groups, NATIVE } from './groups';
import { makeKnown } from './known-atoms';
import { lowerBands, lowestRankOf, raiseSteps, type Ranked } from './ranking';

interface Item extends Ranked {
  readonly label: BlockModel['label'] | undefined;
}

/** The declarations of some groups in written order, each at the start of its band. */
function itemsOf(groups: Groups, isLate: boolean): Item[] {
  const items: Item[] = [];
  groups.forEach((blocks, group) =>
    blocks.forEach((block) =>
      block.declarations.forEach((declaration, index) => {
        const source = block.sources?.[index];
        const rank = source?.band ?? lowestRankOf(declaration, group, isLate);
        const style = source ? undefined : block;
        items.push({ declaration, style, group, rank, label: (source ?? block).label });
      }),
    ),
  );
  keepFallbacks(items);
  return items;
}

function classesOf(groups: Groups): string[] {
  const names = new Set<string>();
  groups.forEach((blocks) =>
    blocks.forEach(({ classes }) => classes.forEach((name) => names.add(name))),
  );
  return [...names];
}

/** The items that no later one replaces. Sharing the resolver's loop would cost every sheet a list. */
function survivorsOf(items: readonly Item[]): Item[] {
  const bySlot = new Map<string, Item>();
  items.forEach((item) => {
    const { slot, isImportant } = item.declaration;
    if (isImportant || !bySlot.get(slot)?.declaration.isImportant) bySlot.set(slot, item);
  });
  return items.filter((item) => bySlot.get(item.declaration.slot) === item);
}

function renderByRank(items: readonly Item[], config: Config): Atom[] {
  raiseSteps(items);
  return items.map(({ declaration, rank }) => rankedAtomOf(declaration, rank, 0, config));
}

/** Native atoms have no order, so an element that has some settles its ties by level, as they do. */
function renderByLevel(items: readonly Item[], config: Config): Atom[] {
  const declarations = items.map(({ declaration, group }) =>
    group === NATIVE || declaration.selector.reach.self
      ? declaration
      : { ...declaration, lowestLevel: 0 },
  );
  const placed = resolveLevels([{ terms: [], classes: [], declarations }]);
  return placed.map(({ declaration, level }, index) => {
    const { group, rank } = items[index]!;
    return group === NATIVE
      ? atomOf(declaration, level)
      : rankedAtomOf(declaration, rank, level, config);
  });
}

/** `isLate`: whether the component wraps a React component. */
export function renderGroups(groups: Groups, config: Config, isLate: boolean): Rendered {
  const all = itemsOf(groups, isLate);
  // A declaration that is replaced here may still apply from a parent with the same style.
  lowerBands(all);
  const items = survivorsOf(all);
  const hasNative = items.some(({ group }) => group === NATIVE);
  const rules = (hasNative ? renderByLevel : renderByRank)(items, config);

  const names = classesOf(groups);
  rules.forEach((atom, index) => {
    makeKnown(atom);
    const label = DEV && items[index]!.label;
    if (label && label !== items[index - 1]?.label) names.push(label);
    names.push(atom.name);
  });
  return { className: names.join(' '), rules, stamp: undefined };
}

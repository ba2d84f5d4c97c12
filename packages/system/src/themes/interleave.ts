import { type Declaration, within } from '@atomsheet/core/model';
import type { Guard } from './guards';

function guarded(declaration: Declaration, { root, range }: Guard): Declaration {
  const lead = `${declaration.selector.lead}:where(${root},${root} *)`;
  return within(range, {
    ...declaration,
    selector: { ...declaration.selector, lead },
    slot: `${root}{${declaration.slot}`,
    className: undefined,
  });
}

function keyOf({ slot, text, lowestLevel }: Declaration): string {
  return `${lowestLevel}\n${slot}\n${text}`;
}

/** Reads through one theme's list, and finds what is still to come without searching. */
function createCursor<Item extends { readonly declaration: Declaration }>(list: readonly Item[]) {
  const positions = new Map<string, number[]>();
  for (let index = list.length; index--;) {
    const key = keyOf(list[index]!.declaration);
    positions
      .set(key, positions.get(key) ?? [])
      .get(key)!
      .push(index);
  }
  let next = 0;
  return {
    find(key: string): number | undefined {
      const found = positions.get(key) ?? [];
      while (found.at(-1)! < next) found.pop();
      return found.at(-1);
    },
    /** Gives the items before a position, and goes past it. */
    takeUntil(position = list.length): Item[] {
      const taken = list.slice(next, position);
      next = position + 1;
      return taken;
    },
  };
}

/**
 * Makes one list of the lists that several themes give. What they share, in the same order, stays
 * as it is. The rest applies only under its theme's guards, which add no specificity.
 */
export function interleave<Item extends { readonly declaration: Declaration }>(
  lists: readonly (readonly Item[])[],
  guards: readonly (readonly Guard[])[],
): Item[] {
  const cursors = lists.map(createCursor);
  const takeOwn = (ends: readonly (number | undefined)[]): Item[] =>
    cursors.flatMap((cursor, theme) =>
      cursor.takeUntil(ends[theme]).flatMap((item) =>
        guards[theme]!.map((guard) => ({
          ...item,
          declaration: guarded(item.declaration, guard),
        })),
      ),
    );

  const merged = lists[0]!.flatMap((item) => {
    const ends = cursors.map((cursor) => cursor.find(keyOf(item.declaration)));
    return ends.includes(undefined) ? [] : [...takeOwn(ends), item];
  });
  return [...merged, ...takeOwn([])];
}

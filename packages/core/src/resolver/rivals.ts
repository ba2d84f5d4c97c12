import type { Declaration, Selector } from '../model/declaration';
import { canMeet, clash, levelOver, type Ranked, tieInScopes } from './contention';

/** The declarations that a later one may have to beat, with only the strongest of each kind. */
interface RivalList {
  readonly members: Ranked[];
  /** Those of all the members. Most declarations have no contender, and this tells at once. */
  families: number;
}

/** Each custom property has a list of its own, so that the work stays linear. */
export interface Rivals {
  readonly standard: RivalList;
  custom?: Map<string, RivalList>;
}

const createList = (): RivalList => ({ members: [], families: 0 });

export function createRivals(): Rivals {
  return { standard: createList() };
}

function customList(rivals: Rivals, property: string): RivalList {
  const custom = (rivals.custom ??= new Map());
  return custom.get(property) ?? custom.set(property, createList()).get(property);
}

/** Whether order is to decide between two selectors of one element. */
function isOrdered(a: Selector, b: Selector): boolean {
  return canMeet(a.reach, b.reach) && (a.root === b.root || !tieInScopes(a, b));
}

function isAlike(a: Declaration, b: Declaration): boolean {
  return (
    a.property === b.property &&
    a.selector.reach === b.selector.reach &&
    a.selector.root === b.selector.root
  );
}

/**
 * Raises a declaration above the rivals that it can meet, with some room between, and then makes it
 * one of them. `settle` may raise it further before that.
 */
export function rank(
  rivals: Rivals,
  ranked: Ranked,
  meets = isOrdered,
  room = 0,
  settle?: () => void,
): void {
  const own = ranked.declaration;
  const { families } = own.footprint;
  const list = own.property.startsWith('--') ? customList(rivals, own.property) : rivals.standard;
  const { members } = list;
  let alike = members.length;

  const count = list.families & families ? members.length : 0;
  for (let index = 0; index < count; index++) {
    const rival = members[index]!;
    const other = rival.declaration;
    if (!(other.footprint.families & families) || !clash(other, own)) continue;
    if (isAlike(other, own)) alike = index;
    if (meets(other.selector, own.selector)) {
      ranked.level = Math.max(ranked.level, levelOver(own, rival) + room);
    }
  }
  settle?.();
  list.families |= families;
  if (!members[alike] || ranked.level >= levelOver(own, members[alike]!)) members[alike] = ranked;
}

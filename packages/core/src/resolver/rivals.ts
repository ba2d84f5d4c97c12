import type { Declaration } from '../model/declaration';
import { canMeet, clash, levelOver, type Ranked } from './contention';

/** The declarations that a later one may have to beat, with only the strongest of each kind. */
interface RivalList {
  readonly members: Ranked[];
  /** Those of all the members. Most declarations have no contender, and this tells at once. */
  families: number;
}

/** Each custom property has a list of its own, so that the work stays linear. */
export type Rivals = Map<string, RivalList>;

function listFor(rivals: Rivals, { property }: Declaration): RivalList {
  const key = property.startsWith('--') ? property : '';
  return rivals.get(key) ?? rivals.set(key, { members: [], families: 0 }).get(key)!;
}

/** The rivals that a declaration clashes with. */
export function rivalsOf(rivals: Rivals, own: Declaration): Ranked[] {
  const { members, families } = listFor(rivals, own);
  if (!(families & own.footprint.families)) return [];
  return members.filter(({ declaration }) => clash(declaration, own));
}

/** Makes a declaration a rival. `clashing` is what `rivalsOf` gave for it. */
export function enlist(rivals: Rivals, ranked: Ranked, clashing: readonly Ranked[]): void {
  const own = ranked.declaration;
  const list = listFor(rivals, own);
  const alike = clashing.find(
    ({ declaration: { property, selector } }) =>
      property === own.property && selector.reach === own.selector.reach,
  );
  list.families |= own.footprint.families;
  if (!alike) list.members.push(ranked);
  else if (ranked.level >= levelOver(own, alike))
    list.members[list.members.indexOf(alike)] = ranked;
}

/** Raises a declaration above its contenders among some rivals, and makes it one of them. */
export function rank(rivals: Rivals, ranked: Ranked): void {
  const own = ranked.declaration;
  const clashing = rivalsOf(rivals, own);
  clashing.forEach((rival) => {
    if (!canMeet(rival.declaration.selector.reach, own.selector.reach)) return;
    ranked.level = Math.max(ranked.level, levelOver(own, rival));
  });
  enlist(rivals, ranked, clashing);
}

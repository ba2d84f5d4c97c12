import { type Declaration, type Reach, reachesOthers } from '../model/declaration';
import { overlap } from '../properties/contention';

/** A declaration, with the type-selector points that make it win its ties. */
export interface Ranked {
  readonly declaration: Declaration;
  level: number;
}

/** Whether two selectors of one element can style the same element. */
export function canMeet(a: Reach, b: Reach): boolean {
  if (a.self && b.self) return true;
  if (a.others === 'any') return reachesOthers(b);
  return a.others.some((group) => b.others === 'any' || b.others.includes(group));
}

/** Whether only specificity and order would decide between two declarations on one element. */
export function clash(a: Declaration, b: Declaration): boolean {
  return (
    overlap(a.footprint, b.footprint) &&
    a.isImportant === b.isImportant &&
    a.selector.box === b.selector.box
  );
}

export function contend(a: Declaration, b: Declaration): boolean {
  return clash(a, b) && canMeet(a.selector.reach, b.selector.reach);
}

/** The level that lifts a declaration just above a contender. */
export function levelOver({ selector }: Declaration, { declaration, level }: Ranked): number {
  return declaration.selector.specificity + level + 1 - selector.specificity;
}

/** Sorts from weak to strong, as CSS does before it looks at order. */
export function byStrength(
  { declaration: { selector: a } }: Ranked,
  { declaration: { selector: b } }: Ranked,
): number {
  return a.specificity - b.specificity || Number(!!a.isScoped) - Number(!!b.isScoped);
}

/**
 * The declarations that a later one may have to beat. Each custom property has a list of its own,
 * and a list has only the strongest of a kind, so that the work stays linear.
 */
export type Rivals = Map<string, Ranked[]>;

export function rivalsOf(rivals: Rivals, { property }: Declaration): Ranked[] {
  const key = property.startsWith('--') ? property : '';
  return rivals.get(key) ?? rivals.set(key, []).get(key)!;
}

export function enlist(list: Ranked[], ranked: Ranked): void {
  const own = ranked.declaration;
  const index = list.findIndex(
    ({ declaration: other }) =>
      other.property === own.property &&
      other.selector.reach === own.selector.reach &&
      clash(other, own),
  );
  if (index < 0) list.push(ranked);
  else if (ranked.level >= levelOver(own, list[index]!)) list[index] = ranked;
}

/** Raises a declaration above its contenders among some rivals, and makes it one of them. */
export function rank(rivals: Rivals, ranked: Ranked): void {
  const list = rivalsOf(rivals, ranked.declaration);
  for (const rival of list) {
    if (!contend(rival.declaration, ranked.declaration)) continue;
    ranked.level = Math.max(ranked.level, levelOver(ranked.declaration, rival));
  }
  enlist(list, ranked);
}

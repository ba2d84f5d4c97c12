import { type Declaration, type Reach, reachesOthers, type Selector } from '../model/declaration';
import { overlap } from '../properties/contention';

/** A declaration, with the type-selector points that make it win its ties. */
export interface Ranked {
  declaration: Declaration;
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

/** Whether both are in `@scope` and tie. Unless their roots are one element, the nearer must win. */
export function tieInScopes(a: Selector, b: Selector): boolean {
  return !!a.root && !!b.root && a.specificity === b.specificity;
}

/** The level that lifts a declaration just above a contender. */
export function levelOver({ selector }: Declaration, { declaration, level }: Ranked): number {
  return declaration.selector.specificity + level + 1 - selector.specificity;
}

/** Sorts from weak to strong, as CSS does before it looks at order. */
export function byStrength(first: Ranked, second: Ranked): number {
  const a = first.declaration.selector;
  const b = second.declaration.selector;
  return a.specificity - b.specificity || +!!a.root - +!!b.root;
}

import { cached } from '../cache';
import type { Range } from '../model/declaration';
import { implies, negate } from '../syntax/query';

/** A condition that is known to hold, or known not to. */
interface Fact {
  readonly condition: string;
  readonly isTrue: boolean;
}

/** Where some facts are all so. With none, that is everywhere. */
export type Region = readonly Fact[];

/** Whether a fact follows from another. */
function follows(fact: Fact, known: Fact): boolean {
  if (fact.isTrue !== known.isTrue) return false;
  return fact.isTrue
    ? implies(known.condition, fact.condition)
    : implies(fact.condition, known.condition);
}

export function isKnown(region: Region, fact: Fact): boolean {
  return region.some((known) => follows(fact, known));
}

/** The part of a region in which a condition is true or false, if there is such a part. */
export function narrow(region: Region, condition: string, isTrue: boolean): Region | undefined {
  const fact = { condition, isTrue };
  if (isKnown(region, { condition, isTrue: !isTrue })) return undefined;
  return isKnown(region, fact) ? region : [...region.filter((old) => !follows(old, fact)), fact];
}

const negations = /* @__PURE__ */ new Map<string, Range>();

export function rangeOf(region: Region): Range {
  return region.flatMap(({ condition, isTrue }) =>
    isTrue ? condition : cached(negations, condition, negate),
  );
}

import type { Declaration } from '../model/declaration';
import type { ElementModel, Term } from '../model/sheet';
import { contend, levelOver, type Ranked } from './contention';
import { lowestLevelOf } from './levels';

/** A declaration that is active when some terms hold. */
export interface Candidate {
  readonly declaration: Declaration;
  readonly terms: readonly Term[];
}

function excludeEachOther(a: Candidate, b: Candidate): boolean {
  return a.terms.some((one) =>
    b.terms.some(
      (other) =>
        one.name === other.name &&
        !one.isNegated &&
        !other.isNegated &&
        !one.values.some((value) => other.values.includes(value)),
    ),
  );
}

/**
 * The levels of contending declarations that have too many selections to try. Each gets every level
 * that a contender before it could push it to. That covers all selections, with a few rules to spare.
 */
export function possibleLevels(group: readonly Candidate[]): Ranked[] {
  // No two survivors have the same slot, and each adds at most one to the level of the next.
  const slots = new Set(group.map(({ declaration }) => declaration.slot));
  const highest =
    Math.max(...group.map(({ declaration }) => lowestLevelOf(declaration))) + slots.size - 1;

  const done: (Candidate & { readonly levels: ReadonlySet<number> })[] = [];
  const cascade = [...group].sort(
    (a, b) => a.declaration.selector.specificity - b.declaration.selector.specificity,
  );
  for (const candidate of cascade) {
    const { declaration } = candidate;
    const lowest = lowestLevelOf(declaration);
    const levels = new Set([lowest]);
    for (const earlier of done) {
      const other = earlier.declaration;
      if (
        other.slot === declaration.slot ||
        !contend(other, declaration) ||
        excludeEachOther(earlier, candidate)
      )
        continue;
      for (const level of earlier.levels) {
        const needed = levelOver(declaration, { declaration: other, level });
        if (needed > lowest && needed <= highest) levels.add(needed);
      }
    }
    done.push({ ...candidate, levels });
  }
  return done.flatMap(({ declaration, levels }) =>
    [...levels].map((level) => ({ declaration, level })),
  );
}

/** Whether no selection of an element can lift one of its declarations. */
export function isSettled({ blocks }: ElementModel): boolean {
  const all = blocks.flatMap(({ declarations }) => declarations);
  const lifts = (own: Declaration, other: Declaration): boolean =>
    own.layer !== other.layer ||
    (own.selector.specificity >= other.selector.specificity &&
      levelOver(own, { declaration: other, level: lowestLevelOf(other) }) > lowestLevelOf(own));
  return !all.some((own) =>
    all.some((other) => own.slot !== other.slot && contend(own, other) && lifts(own, other)),
  );
}

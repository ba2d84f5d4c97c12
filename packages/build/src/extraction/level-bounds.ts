import {
  atomOf,
  contend,
  type Declaration,
  levelOver,
  resolveLevels,
  type Rule,
  type Term,
} from '@atomsheet/core/internal';

/** A declaration that is active when some terms hold. */
export interface Candidate {
  readonly declaration: Declaration;
  readonly terms: readonly Term[];
}

/** The level that a declaration has alone. */
function lowestLevel(declaration: Declaration): number {
  return resolveLevels([{ terms: [], classes: [], declarations: [declaration] }])[0]!.level;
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
 * The rules for contending declarations that have too many selections to try. Each gets every level
 * that a contender before it could push it to. That covers all selections, with a few rules to spare.
 */
export function possibleRules(group: readonly Candidate[]): Rule[] {
  // No two survivors have the same slot, and each adds at most one to the level of the next.
  const slots = new Set(group.map(({ declaration }) => declaration.slot));
  const highest =
    Math.max(...group.map(({ declaration }) => lowestLevel(declaration))) + slots.size - 1;

  const done: (Candidate & { readonly levels: ReadonlySet<number> })[] = [];
  const cascade = [...group].sort(
    (a, b) => a.declaration.selector.specificity - b.declaration.selector.specificity,
  );
  for (const candidate of cascade) {
    const { declaration } = candidate;
    const lowest = lowestLevel(declaration);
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
    [...levels].map((level) => atomOf(declaration, level)),
  );
}

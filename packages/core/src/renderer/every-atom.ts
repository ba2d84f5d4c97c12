import type { Data } from '../data';
import type { Declaration } from '../model/declaration';
import { valuesOf } from '../model/variants';
import { contend } from '../resolver/contention';
import { type Candidate, possibleLevels } from '../resolver/level-bounds';
import { resolveLevels } from '../resolver/levels';
import type { Resolvable } from '../resolver/resolvable';
import { activeBlocks } from '../resolver/selection';
import { type Atom, atomOf } from './atom';

/** The most selections that are tried for one group of contending declarations. */
const MAX_SELECTIONS = 512;

/** One `cx` call, apart from its static variants. */
interface Call {
  readonly elements: readonly Resolvable[];
  /** The variants that are given, as responsive ones are. The others take every value. */
  readonly given?: Data;
  /** Under a theme switch, any block can change which declarations the themes share. */
  readonly isEntangled?: boolean;
}

/** Every declaration that the call can have, in order, with the terms that are still open. */
function candidatesOf({ elements, given = {} }: Call): Candidate[] {
  return elements.flatMap(({ blocks }) =>
    blocks.flatMap(({ terms: all, declarations }) => {
      const terms = all.filter(({ name }) => !Object.hasOwn(given, name));
      return declarations.map((declaration) => ({ declaration, terms }));
    }),
  );
}

/** The same in the ranges of the given variants, with each block on alone, and with all of them on. */
function rangedCandidatesOf(
  { elements, given = {} }: Call,
  group: readonly Candidate[],
): Candidate[] {
  const members = new Set(group.map(({ declaration }) => declaration));
  return elements.flatMap((element) => {
    const blocks = element.blocks.map((block) => ({
      ...block,
      classes: [],
      terms: block.terms.filter(({ name }) => Object.hasOwn(given, name)),
      declarations: block.declarations.filter((declaration) => members.has(declaration)),
    }));
    return [...blocks.map((block) => [block]), blocks].flatMap((on) =>
      activeBlocks({ ...element, select: undefined, blocks: on }, given).flatMap(
        ({ declarations }) => declarations.map((declaration) => ({ declaration, terms: [] })),
      ),
    );
  });
}

/** Whether one of two declarations can replace the other or change its level. */
function interact(a: Declaration, b: Declaration): boolean {
  return a.slot === b.slot || contend(a, b);
}

/** Splits candidates into groups that cannot affect each other. Each stays in order. */
function groupsOf(candidates: readonly Candidate[]): Candidate[][] {
  let groups: number[][] = [];
  candidates.forEach(({ declaration }, index) => {
    const met = groups.filter((group) =>
      group.some((other) => interact(candidates[other]!.declaration, declaration)),
    );
    groups = [...groups.filter((group) => !met.includes(group)), [...met.flat(), index]];
  });
  return groups.map((group) => group.sort((a, b) => a - b).map((index) => candidates[index]!));
}

/** For each variant that some candidates read, the values that they tell apart, and `null`. */
function choicesOf(candidates: readonly Candidate[]): Map<string, Set<string | null>> {
  const variants = valuesOf(candidates.flatMap((candidate) => candidate.terms));
  return new Map([...variants].map(([name, values]) => [name, new Set([null, ...values])]));
}

function countOf(choices: ReadonlyMap<string, ReadonlySet<unknown>>): number {
  return [...choices.values()].reduce((product, values) => product * values.size, 1);
}

/** Calls `add` with every atom that a call can need, without trying the product of all its variants. */
export function forEachAtom(call: Call, add: (atom: Atom) => void): void {
  const candidates = candidatesOf(call);
  const isWhole = call.isEntangled && countOf(choicesOf(candidates)) <= MAX_SELECTIONS * 8;
  const tried = new Set<string>();

  for (const group of isWhole ? [candidates] : groupsOf(candidates)) {
    const choices = choicesOf(group);
    if (!isWhole && countOf(choices) > MAX_SELECTIONS) {
      const ranged = call.given ? rangedCandidatesOf(call, group) : group;
      for (const { declaration, level } of possibleLevels(ranged)) add(atomOf(declaration, level));
      continue;
    }

    let selections: Data[] = [{}];
    for (const [name, values] of choices) {
      selections = selections.flatMap((rest) =>
        [...values].map((value) => ({ ...rest, [name]: value })),
      );
    }
    for (const selection of selections) {
      const key = JSON.stringify(selection);
      if (tried.has(key)) continue;
      tried.add(key);
      const blocks = call.elements.flatMap((element) =>
        activeBlocks(element, { ...selection, ...call.given }),
      );
      for (const { declaration, level } of resolveLevels(blocks)) add(atomOf(declaration, level));
    }
  }
}

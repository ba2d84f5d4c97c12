import { hash } from '@atomsheet/core/common';
import { activeBlocks, atomOf, type Resolvable, resolveLevels } from '@atomsheet/core/internal';
import type { Declaration, Rule } from '@atomsheet/core/model';
import { declare, ELEMENT_SCOPE, nestScope } from '@atomsheet/core/parser';
import { plainRule } from './definitions';

/** Gives a test of whether a declaration can set what one of some elements sets. */
function createOverlapTest(elements: Iterable<Resolvable>): (declaration: Declaration) => boolean {
  const variables = new Set<string>();
  let families = 0;
  for (const { blocks } of elements) {
    for (const { property, footprint } of blocks.flatMap(({ declarations }) => declarations)) {
      if (property.startsWith('--')) variables.add(property);
      else families |= footprint.families;
    }
  }
  return ({ property, footprint }) =>
    property.startsWith('--') ? variables.has(property) : !!(families & footprint.families);
}

/**
 * The rules that belong to no class, at the levels that order them among a file's atoms. One that
 * meets no atom needs no lift, and so stays as weak as it was written: `:root { --x: 1 }`.
 */
export function sharedRulesOf(
  shared: readonly Resolvable[],
  elements: Iterable<Resolvable>,
): Rule[] {
  const meetsAtoms = createOverlapTest(elements);
  const blocks = shared
    .flatMap((element) => activeBlocks(element, {}))
    .map((block) => ({
      ...block,
      declarations: block.declarations.map((each) =>
        meetsAtoms(each) ? each : { ...each, lowestLevel: 0 },
      ),
    }));
  return resolveLevels(blocks).flatMap(({ declaration, level }) => [
    ...(declaration.needs ?? []),
    plainRule(atomOf(declaration, level).css),
  ]);
}

/**
 * An element with one atom, which styles nothing and needs some rules. Its class brings them along
 * wherever a class string goes.
 */
export function createCarrier(rules: readonly Rule[]): Resolvable {
  const needs = [...new Map(rules.map((rule) => [rule.name, rule])).values()];
  const scope = nestScope(ELEMENT_SCOPE, '&:not(*)', [], String);
  const property = `--file-${hash(needs.map(({ name }) => name).join())}`;
  const declarations = declare(scope, property, '0', []).map((each) => ({ ...each, needs }));
  return { blocks: [{ terms: [], declarations, classes: [] }], variantNames: [], defaults: {} };
}

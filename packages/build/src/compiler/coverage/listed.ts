import { refuse, suggest } from '@atomsheet/core/common';
import type { Use } from '../../options';
import { type Meaning, meaningOfOrigin, memberOf } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import { exportOf } from '../program/links';
import type { Module } from '../program/module';
import { propertiesOf } from '../program/nodes';
import type { BuiltSheets } from '../styles/sheets';
import type { Combination } from './calls';

const PATH = ['uses'];

/** The exported sheets and components, with their slots, by `file#name`. */
function listExports(modules: readonly Module[]): Map<string, Site> {
  const found = new Map<string, Site>();
  function visit(name: string, meaning: Meaning | undefined, depth: number): void {
    const isStyles = meaning?.kind === 'site' && /^(?:sheet|component)$/.test(meaning.site.kind);
    if (isStyles) found.set(name, meaning.site);
    const holder = meaning?.kind === 'object' ? meaning : isStyles ? meaning.slots : undefined;
    if (holder?.node.type !== 'ObjectExpression' || depth > 5) return;
    for (const key of propertiesOf(holder.node).values.keys())
      visit(`${name}.${key}`, memberOf(meaning, key), depth + 1);
  }
  for (const module of modules) {
    for (const name of module.exports.keys())
      visit(`${module.shown}#${name}`, meaningOfOrigin(exportOf(module, name)), 0);
  }
  return found;
}

/** The combinations that the option `uses` lists. */
export function listedCombinations(
  uses: readonly Use[],
  modules: readonly Module[],
  { sheets }: BuiltSheets,
): Combination[] {
  const exported = uses.length ? [...listExports(modules)] : [];
  const shortOf = (name: string): string => name.slice(name.lastIndexOf('#') + 1);

  function lookUp(reference: string): Site {
    const matches = exported.filter(([name]) => name === reference || shortOf(name) === reference);
    if (new Set(matches.map(([, site]) => site)).size === 1) return matches[0]![1];
    const names = matches.length
      ? matches.map(([name]) => name)
      : exported.map(([name]) => shortOf(name));
    return refuse(
      'export',
      reference,
      PATH,
      `Name one exported sheet or component. ${suggest(reference, names)}`,
    );
  }

  const elementsOf = (site: Site): string[] => [...(sheets.get(site)?.models[0]?.keys() ?? [])];
  return uses.map(({ from, elements, variants = {} }) => {
    const sites = [from].flat().map(lookUp);
    const known = sites.flatMap(elementsOf);
    const unknown = elements?.find(
      (name) => sites.every((site) => sheets.has(site)) && !known.includes(name),
    );
    if (unknown) refuse('element', unknown, PATH, suggest(unknown, known));
    const pieces = elements
      ? elements.flatMap((element) => sites.map((source) => ({ source, element })))
      : sites.map((source) => ({ source, element: elementsOf(source)[0] }));
    return { pieces, given: variants };
  });
}

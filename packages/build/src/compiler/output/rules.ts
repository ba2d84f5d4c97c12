import { cachedWeakly, type Data } from '@atomsheet/core/common';
import {
  atomOf,
  forEachAtom,
  lowestLevelOf,
  type Resolvable,
  type SheetSource,
} from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import type { Combination, Piece } from '../coverage/calls';
import { meaningOf } from '../definitions/meaning';
import { argumentsOfStyled, type Site } from '../definitions/site';
import { attempt } from '../running/obstacle';
import { type BuiltSheet, type BuiltSheets, declarationsOf } from '../styles/sheets';
import { surroundingsOfSystems } from '../styles/systems';

/** One element of a combination: how to find it in some surroundings, and whose styles it has. */
interface Member {
  readonly source: SheetSource;
  readonly element: string;
  readonly owners: readonly BuiltSheet[];
}

/** Gives the members for a piece, or nothing if a part of it stays interpreted. */
function createMemberFinder({
  sheets,
  components,
}: BuiltSheets): (piece: Piece) => Member | undefined {
  const bySource = new Map([...sheets.values()].map((sheet) => [sheet.source, sheet]));

  function ownersOf(site: Site): (BuiltSheet | undefined)[] {
    const parent = meaningOf(site.module, argumentsOfStyled(site).type);
    const component = components.get(site);
    return [
      ...(parent?.kind === 'site' ? ownersOf(parent.site) : []),
      component && bySource.get(component.ownSheet),
    ];
  }

  return ({ source, element = 'css' }) => {
    const component = 'maker' in source && components.get(source);
    const owners = component ? ownersOf(source) : [sheets.get(source)];
    if (!owners.every((owner) => !!owner)) return undefined;
    if (!component) return { source: owners[0]!.source, element, owners };
    return { source: component.sheet, element: component.details().part.element, owners };
  };
}

/** Every rule that the sheets can need, alone and in some combinations. Each sheet learns the names of its own. */
export function collectRules(
  built: BuiltSheets,
  combinations: readonly Combination[],
): Map<string, string> {
  const rules = new Map<string, string>();
  const add = (rule: Rule): void => void (rules.has(rule.name) || rules.set(rule.name, rule.css));
  const memberOfPiece = createMemberFinder(built);
  const texts = new WeakMap<BuiltSheet, Set<string>>();
  const textsOf = (sheet: BuiltSheet): Set<string> =>
    cachedWeakly(
      texts,
      sheet,
      () => new Set(sheet.models.flatMap(declarationsOf).map(({ text }) => text)),
    );

  function cover(members: readonly Member[], choices: Data): void {
    const owners = members.flatMap((member) => member.owners);
    const done: Resolvable[][] = [];
    for (const surroundings of surroundingsOfSystems(owners.map(({ system }) => system))) {
      const elements = members.flatMap(
        ({ source, element }) => source.parse(surroundings).get(element) ?? [],
      );
      if (done.some((known) => known.every((each, index) => each === elements[index]))) continue;
      done.push(elements);

      const entries = Object.entries(choices).filter(([name]) =>
        elements.some(({ variantNames }) => variantNames.includes(name)),
      );
      const given = entries.length ? Object.fromEntries(entries) : undefined;
      const isEntangled =
        owners.some(({ source }) => source.isThemed?.()) && 'guards' in Object(surroundings.theme);
      forEachAtom({ elements, given, isEntangled }, (atom) => {
        if (atom.name === atom.declaration.className) return;
        const own = owners.filter((owner) => textsOf(owner).has(atom.declaration.text));
        for (const { names } of own) names.add(atom.name);
        if (own.length) add(atom);
      });
    }
  }

  for (const sheet of built.sheets.values()) {
    for (const declaration of sheet.models.flatMap(declarationsOf)) {
      [...(declaration.needs ?? []), atomOf(declaration, lowestLevelOf(declaration))].forEach(add);
    }
    // The runtime takes these to be in the file, whatever the sheet holds.
    sheet.system?.settings.rootRules.forEach(add);
    for (const element of new Set(sheet.models.flatMap((model) => [...model.keys()]))) {
      cover([{ source: sheet.source, element, owners: [sheet] }], {});
    }
  }

  const ids = new Map<unknown, number>();
  const covered = new Set<string>();
  const extended = [...built.components.keys()].map((source) => ({
    pieces: [{ source }],
    given: {},
  }));
  for (const { pieces, given } of [...extended, ...combinations] satisfies Combination[]) {
    const idOf = ({ source, element }: Piece): unknown => [
      ids.get(source) ?? ids.set(source, ids.size).get(source),
      element,
    ];
    const key = attempt(() => JSON.stringify([pieces.map(idOf), given]));
    if (!key || covered.has(key)) continue;
    covered.add(key);

    attempt(() => {
      const members = pieces.map(memberOfPiece);
      if (!members.every((member) => !!member)) return;
      const isPlain = !Object.keys(given).length;
      if (!isPlain || members.flatMap(({ owners }) => owners).length > 1) cover(members, given);

      // The choices of a root reach its slots.
      const first = pieces[0]?.source;
      const family =
        !isPlain && first && 'maker' in first && built.components.get(first)?.details().family;
      if (!family || !family.isRoot) return;
      for (const element of family.sheet.parse().keys()) {
        cover([{ source: family.sheet, element, owners: members[0]!.owners }], given);
      }
    });
  }
  return rules;
}

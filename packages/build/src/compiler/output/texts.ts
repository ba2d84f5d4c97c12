import type { Animation } from '@atomsheet/system/internal';
import type { Site } from '../definitions/site';
import type { BuiltGlobals } from '../styles/globals';
import { type BuiltSheets, declarationsOf } from '../styles/sheets';

/** The CSS of all that is compiled, but for the tokens themselves. */
export function textsOfStyles(
  built: BuiltSheets,
  globals: readonly BuiltGlobals[],
  animations: ReadonlyMap<Site, Animation>,
): string[] {
  const ofSheets = [...built.sheets.values()].flatMap(({ models, system }) =>
    models
      .flatMap(declarationsOf)
      .flatMap(({ text, conditions, needs = [] }) => [
        text,
        ...conditions,
        ...needs.flatMap((rule) => (system?.settings.rootRules.includes(rule) ? [] : rule.css)),
      ]),
  );
  const printed = globals.flatMap(({ source, forms }) => forms.map(source.print));
  const rules = [
    ...printed.flatMap(({ rest, needs }) => [rest, ...needs]),
    ...[...animations.values()].map(({ ltr }) => ltr),
  ];
  return [...new Set([...ofSheets, ...rules.map(({ css }) => css)])];
}

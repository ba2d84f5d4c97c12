import { FILE_MARK } from '@atomsheet/compiled/internal';
import { createState } from '@atomsheet/core/internal';
import { rulesInScopes, type ThemeScope, wrapperClassOf } from '@atomsheet/system/internal';
import { printCss } from '../../bundle';
import { type BuiltGlobals, rulesOfGlobals } from '../styles/globals';
import type { BuiltSystem } from '../styles/systems';

/** The CSS file: the rules of the sheets, and those of the themes and global styles. */
export function printFile(
  rules: Map<string, string>,
  systems: readonly BuiltSystem[],
  globals: readonly BuiltGlobals[],
): string {
  const themes = systems.flatMap((system) => [...system.themes, ...system.switches]);
  const filed = globals
    .filter(({ isFiled }) => isFiled)
    .map(({ source, forms }) => source.print(forms[0]!));
  const blocks = [...filed.map(({ imports }) => imports), ...filed.map(({ rest }) => rest)].filter(
    ({ css }) => css,
  );
  const wrapper = createState(null);
  wrapperClassOf(wrapper);

  for (const rule of [
    ...wrapper.store.rules.values(),
    ...themes.flatMap(([site, theme]) => (site.module.barrier || site.isUnused ? [] : theme.rules)),
    // An extension's tokens follow the themes of a library too.
    ...systems.flatMap(({ site, settings, relatives }) => {
      const { whole } = settings.tokenSets.at(-1)!;
      const scopes = relatives
        .filter((each) => each.site.module.barrier && !site.module.barrier)
        .flatMap((each) => [...each.themes.values(), ...each.switches.values()]);
      const isOfLibrary = ({ selector }: ThemeScope): boolean =>
        scopes.some(({ className }) => selector.endsWith(className));
      return whole
        ? rulesInScopes([whole], settings.family.scopes.filter(isOfLibrary), settings.layer)
        : [];
    }),
    // `token()` may be all that uses a system.
    ...systems.flatMap(({ site, settings }) => (site.module.barrier ? [] : settings.rootRules)),
    ...globals.flatMap(rulesOfGlobals).filter((rule) => !blocks.includes(rule)),
  ]) {
    rules.set(rule.name, rule.css);
  }
  // A minifier would drop an empty rule.
  const mark = { name: FILE_MARK, css: `${FILE_MARK}{--atomsheet:1}` };
  return printCss({ ordered: [...blocks, mark], unordered: rules, isEmpty: false });
}

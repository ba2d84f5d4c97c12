import { FILE_MARK } from '@atomsheet/compiled/internal';
import { createState } from '@atomsheet/core/internal';
import { wrapperClassOf } from '@atomsheet/system/internal';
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
    ...themes.flatMap(([site, theme]) => (site.module.barrier ? [] : theme.rules)),
    ...globals.flatMap(rulesOfGlobals).filter((rule) => !blocks.includes(rule)),
  ]) {
    rules.set(rule.name, rule.css);
  }
  // A minifier would drop an empty rule.
  const mark = { name: FILE_MARK, css: `${FILE_MARK}{--atomsheet:1}` };
  return printCss({ ordered: [...blocks, mark], unordered: rules, isEmpty: false });
}

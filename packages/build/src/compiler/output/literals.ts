import type { ByTheme, Directions } from '@atomsheet/compiled/internal';
import type { ResolvableSheet, Surroundings } from '@atomsheet/core/internal';
import type { ThemeOrSwitch } from '@atomsheet/system/internal';
import type { BuiltSheet } from '../styles/sheets';
import { type BuiltSystem, themesOfSystem } from '../styles/systems';
import { type Editor, PURE } from './editor';

// What the build has worked out, as the code that gives it to the runtime.

export type Encode = (model: ResolvableSheet) => string;

/** Data as code. It may stand in a Vue file, where `</script` would end the script. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value).replaceAll('</', '<\\/');
  // In an object literal, "__proto__" would be no key.
  return json.includes('"__proto__":') ? `JSON.parse(${JSON.stringify(json)})` : json;
}

export function callOf(editor: Editor, name: string, ...values: unknown[]): string {
  return `${PURE}${editor.use(name)}(${values
    .filter((value) => value !== undefined)
    .map(literal)
    .join()})`;
}

export function namesOf(names: Iterable<string>): string | undefined {
  return [...new Set(names)].sort().join(' ') || undefined;
}

/** The forms of something under the themes and directions of a system, with none written twice. */
export function formsOf<Form>(
  system: BuiltSystem,
  themes: readonly ThemeOrSwitch[],
  formOf: (surroundings: Surroundings) => Form,
): ByTheme<Form> {
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  function directionsOf(theme: ThemeOrSwitch | undefined): Directions<Form> {
    const ltr = formOf({ theme });
    const rtl = system.settings.flip ? formOf({ theme, direction: 'rtl' }) : ltr;
    return isSame(ltr, rtl) ? [ltr] : [ltr, rtl];
  }
  const usual = directionsOf(undefined);
  const others = themes.map((theme) => [theme.className, directionsOf(theme)] as const);
  return [usual, Object.fromEntries(others.filter(([, forms]) => !isSame(forms, usual)))];
}

export function textsOfSheet({ source, system }: BuiltSheet, encode: Encode): ByTheme<string> {
  if (!system) return [[encode(source.parse())], {}];
  const themes = source.isThemed?.()
    ? themesOfSystem(system).filter((theme) => !('guards' in theme))
    : [];
  return formsOf(system, themes, (surroundings) => encode(source.parse(surroundings)));
}

export function codeOfSheet(editor: Editor, sheet: BuiltSheet, encode: Encode): string {
  const [usual, others] = textsOfSheet(sheet, encode);
  const names = namesOf(sheet.names);
  if (!sheet.system) return callOf(editor, 'sheet', usual[0], names);
  return Object.keys(others).length
    ? callOf(editor, 'themedSheet', [usual, others], names)
    : callOf(editor, 'systemSheet', usual, names);
}

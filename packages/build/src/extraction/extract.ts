import { AtomsheetError, createEngine, type Engine } from '@atomsheet/core';
import {
  type GlobalBlock,
  type GlobalSource,
  type ParsedSheet,
  refuse,
  type Rule,
  sourceOf,
  stateOf,
  suggest,
  type Surroundings,
  wrapperSheet,
} from '@atomsheet/core/internal';
import type { Use } from '../options';
import { type Call, forEachRule } from './element-rules';
import { type Exported, findExports, type Found, type Styles } from './exports';

/** The contents of one CSS file. */
export interface Extraction {
  /** Global styles, in order. */
  readonly ordered: readonly Pick<Rule, 'name' | 'css'>[];
  /** Everything else, by name. Its order means nothing. */
  readonly unordered: ReadonlyMap<string, string>;
}

/** Says in which export a mistake is. The error may be that of another copy of the package. */
function within<Value>({ file, name }: Exported<unknown>, run: () => Value): Value {
  try {
    return run();
  } catch (error) {
    throw new AtomsheetError(`${file}, export ${name}: ${(error as Error).message}`);
  }
}

function surroundingsOf({ themes }: Found): Surroundings[] {
  return [undefined, ...themes].flatMap((theme) =>
    (['ltr', 'rtl'] as const).map((direction) => ({ theme, direction }) as Surroundings),
  );
}

const isSwitch = ({ theme }: Surroundings): boolean => !!theme && 'guards' in theme;

/** Each distinct form that some sheets take under the themes and directions. */
function formsOf(
  sheets: readonly Styles[],
  all: readonly Surroundings[],
): [ParsedSheet[], boolean][] {
  const forms: [ParsedSheet[], boolean][] = [];
  for (const surroundings of all) {
    const parsed = sheets.map(({ sheet }) => sheet.parse(surroundings));
    if (!forms.some(([known]) => known.every((each, index) => each === parsed[index]))) {
      forms.push([parsed, isSwitch(surroundings)]);
    }
  }
  return forms;
}

function lookUp(reference: string, { sheets }: Found): Styles {
  const matches = sheets.filter(
    ({ file, name }) => reference === name || reference === `${file}#${name}`,
  );
  if (new Set(matches.map(({ value }) => value.sheet)).size !== 1) {
    const names = matches.length
      ? matches.map(({ file, name }) => `${file}#${name}`)
      : sheets.map(({ name }) => name);
    refuse(
      'export',
      reference,
      ['uses'],
      `Name one exported sheet or component. ${suggest(reference, names)}`,
    );
  }
  return matches[0]!.value;
}

function callsOf({ from, elements: names, variants: given }: Use, found: Found): Call[] {
  const sheets = [from].flat().map((reference) => lookUp(reference, found));
  return formsOf(sheets, surroundingsOf(found)).map(([parsed, isEntangled]) => {
    const elements = names
      ? names.flatMap((name) => {
          const matches = parsed.flatMap((sheet) => sheet.get(name) ?? []);
          const known = parsed.flatMap((sheet) => [...sheet.keys()]);
          return matches.length ? matches : refuse('element', name, ['uses'], suggest(name, known));
        })
      : parsed.flatMap(
          (sheet, index) => sheet.get(sheets[index]!.element?.() ?? [...sheet.keys()][0]!) ?? [],
        );
    return { elements, given, isEntangled };
  });
}

/** A file is the same for every theme, so global styles that differ go in only by way of a switch. */
function applyGlobals(styles: GlobalSource, all: readonly Surroundings[], engine: Engine): void {
  const cssUnder = (surroundings: Surroundings): string => {
    const trial = createEngine({ container: null });
    styles.apply(trial, surroundings);
    return trial.toCss();
  };
  const plain = cssUnder(all[0]!);
  const others = all.filter((each) => cssUnder(each) !== plain);
  const switched = others.filter(isSwitch);
  if (!others.length) styles.apply(engine);
  else if (new Set(switched.map(cssUnder)).size === 1) styles.apply(engine, switched[0]);
}

/** All the CSS that the exports of some modules can need. */
export function extract(modules: ReadonlyMap<string, unknown>, uses: readonly Use[]): Extraction {
  const found = findExports(modules);
  const all = surroundingsOf(found);
  const engine = createEngine({ container: null });
  const { store, globals } = stateOf(engine);

  const done = new Set<unknown>();
  const wrapper = { file: '', name: 'ThemeProvider', value: { sheet: sourceOf(wrapperSheet) } };
  for (const exported of found.themes.size ? [...found.sheets, wrapper] : found.sheets) {
    if (done.has(exported.value.sheet)) continue;
    done.add(exported.value.sheet);
    within(exported, () => {
      for (const [[parsed], isEntangled] of formsOf([exported.value], all)) {
        for (const element of parsed!.values())
          forEachRule({ elements: [element], isEntangled }, store.add);
      }
    });
  }
  for (const call of uses.flatMap((use) => callsOf(use, found))) forEachRule(call, store.add);
  for (const theme of found.themes) theme.rules.forEach(store.add);
  for (const exported of found.globals)
    within(exported, () => applyGlobals(exported.value, all, engine));

  return {
    ordered: (globals as GlobalBlock[]).map(({ name, css }) => ({ name, css })),
    unordered: new Map([...store.rules.values()].map(({ name, css }) => [name, css])),
  };
}

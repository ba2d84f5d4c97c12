import { AtomsheetError, createEngine } from '@atomsheet/core';
import { refuse, suggest } from '@atomsheet/core/common';
import {
  createState,
  type EngineState,
  forEachAtom,
  type GlobalBlock,
  type ResolvableSheet,
  sourceOf,
  type Surroundings,
} from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { type GlobalSource, wrapperSheet } from '@atomsheet/system/internal';
import type { Use } from '../options';
import { type Exported, findExports, type Found, type Styles } from './exports';
import { UNKNOWN } from './unknown';

/** The contents of one CSS file. */
export interface Extraction {
  /** Global styles, in order. */
  readonly ordered: readonly Pick<Rule, 'name' | 'css'>[];
  /** Everything else, by name. Its order means nothing. */
  readonly unordered: ReadonlyMap<string, string>;
  /** Whether the modules export no styles at all. */
  readonly isEmpty: boolean;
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
): [ResolvableSheet[], boolean][] {
  const forms: [ResolvableSheet[], boolean][] = [];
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

type Call = Parameters<typeof forEachAtom>[0];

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

/**
 * Adds global styles to an engine, and tells whether they can go in a file. That is the same for
 * every theme, so styles that differ can only by way of a switch.
 */
function applyGlobals(
  styles: GlobalSource,
  all: readonly Surroundings[],
  engine: EngineState,
): boolean {
  const cssUnder = (surroundings: Surroundings): string => {
    const trial = createEngine({ container: null });
    styles.apply(trial, surroundings);
    return trial.toCss();
  };
  const plain = cssUnder(all[0]!);
  const others = all.filter((each) => cssUnder(each) !== plain);
  const switched = others.filter(isSwitch);
  styles.mount(engine, switched[0]);
  return !plain.includes(UNKNOWN) && (!others.length || new Set(switched.map(cssUnder)).size === 1);
}

/** All the CSS that the exports of some modules can need. */
export function extract(modules: ReadonlyMap<string, unknown>, uses: readonly Use[]): Extraction {
  const found = findExports(modules);
  const all = surroundingsOf(found);
  const engine = createState(null);
  const { store, globals } = engine;

  const done = new Set<unknown>();
  const wrapper = { file: '', name: 'ThemeProvider', value: { sheet: sourceOf(wrapperSheet) } };
  for (const exported of found.themes.size ? [...found.sheets, wrapper] : found.sheets) {
    if (done.has(exported.value.sheet)) continue;
    done.add(exported.value.sheet);
    within(exported, () => {
      for (const [[parsed], isEntangled] of formsOf([exported.value], all)) {
        for (const element of parsed!.values())
          forEachAtom({ elements: [element], isEntangled }, store.add);
      }
    });
  }
  for (const call of uses.flatMap((use) => callsOf(use, found))) forEachAtom(call, store.add);
  for (const theme of found.themes) theme.rules.forEach(store.add);
  const left = found.globals.filter(
    (exported) => !within(exported, () => applyGlobals(exported.value, all, engine)),
  );

  // The runtime puts its blocks before the file, so what must precede one of them stays out too.
  const blocks = globals as GlobalBlock[];
  const lastLeft =
    blocks.findLast(({ owner }) => left.some(({ value }) => value === owner))?.order ?? -1;
  const rules = [...store.rules.values()].filter(({ css }) => !css.includes(UNKNOWN));
  return {
    ordered: blocks.filter(({ order }) => order > lastLeft).map(({ name, css }) => ({ name, css })),
    unordered: new Map(rules.map(({ name, css }) => [name, css])),
    isEmpty: !blocks.length && !store.rules.size,
  };
}

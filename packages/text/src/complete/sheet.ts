import type { Sheet } from '@atomsheet/core';
import { cachedWeakly, DEV, refuse, suggest } from '@atomsheet/core/common';
import {
  layerElements,
  type Resolvable,
  type ResolvableSheet,
  type SheetSource,
  sourceOf,
  type Surroundings,
  toSheet,
} from '@atomsheet/core/internal';
import { shareOrigin } from '@atomsheet/core/model';
import { type FileData, type FileExtras, isSharedElement } from '../file-data';
import { animationVariablesOf, withLocalAnimations } from './animations';
import { createDefinitionPrinter, type PrintedDefinitions } from './definitions';
import { createCarrier, sharedRulesOf } from './shared-rules';

/** The `createComponentStyles` of the package, or of a system. */
type CreateStyles = (factory: () => object, options: { name?: string; order?: 'written' }) => Sheet;

/** A result for each list of objects, which lives as long as they do. */
interface Results {
  readonly next: WeakMap<object, Results>;
  sheet?: ResolvableSheet;
}

function classOnly(name: string): Resolvable {
  return {
    blocks: [{ terms: [], declarations: [], classes: [name] }],
    variantNames: [],
    defaults: {},
  };
}

function join(
  own: ResolvableSheet,
  { rules, animations }: PrintedDefinitions,
  imported: readonly ResolvableSheet[],
  { borrowings, outside }: FileExtras,
): ResolvableSheet {
  const renaming = { names: animations, variables: animationVariablesOf(own) };
  const elements = new Map(
    [...own].map(([name, element]) => [
      name,
      animations.size ? withLocalAnimations(element, renaming) : element,
    ]),
  );
  const shared = [...elements].filter(([name]) => isSharedElement(name));
  for (const [name] of shared) elements.delete(name);

  const needs = [
    ...sharedRulesOf(
      shared.map(([, element]) => element),
      elements.values(),
    ),
    ...rules,
  ];
  if (needs.length) {
    const carrier = createCarrier(needs);
    for (const [name, element] of elements) elements.set(name, layerElements(element, carrier));
  }
  for (const { element, from, name } of [...borrowings].reverse()) {
    const other = imported[from]!;
    const base =
      other.get(name) ??
      refuse('class', name, [element, 'composes'], DEV && suggest(name, other.keys()));
    elements.set(element, layerElements(base, elements.get(element)!));
  }
  for (const name of outside) elements.set(name, classOnly(name));
  return elements;
}

/**
 * Makes the sheet of a `.sheet.css` file that says more than elements can: definitions such as
 * keyframes, rules for no class, or classes composed from the files that `imports` gives.
 */
export function createFileSheet(
  create: CreateStyles,
  json: string,
  imports: () => readonly Sheet[],
): Sheet {
  const { elements, name, order, extras }: FileData & { extras: FileExtras } = JSON.parse(json);
  const sheet = sourceOf(create(() => elements, { name, order }));
  const printDefinitions = createDefinitionPrinter(extras.definitions, (blocks) =>
    sourceOf(create(() => blocks, {})),
  );
  const results: Results = { next: new WeakMap() };
  let isImporting = false;

  function askImports<Answer>(ask: (source: SheetSource) => Answer): Answer[] {
    if (isImporting) {
      const fix = DEV && 'Its file composes from one that composes from it. Break the cycle.';
      refuse('class', extras.borrowings[0]?.element, ['composes'], fix);
    }
    isImporting = true;
    try {
      return imports().map((each) => ask(sourceOf(each)));
    } finally {
      isImporting = false;
    }
  }

  const whole: SheetSource = {
    ...sheet,
    isThemed: () => !!sheet.isThemed?.() || askImports((each) => each.isThemed?.()).includes(true),
    parse(surroundings?: Surroundings) {
      const own = sheet.parse(surroundings);
      const definitions = printDefinitions(surroundings?.direction);
      const imported = askImports((each) => each.parse(surroundings));
      const result = [own, definitions, ...imported].reduce<Results>(
        ({ next }, key) => cachedWeakly(next, key, () => ({ next: new WeakMap() })),
        results,
      );
      return (result.sheet ??= join(own, definitions, imported, extras));
    },
  };
  if (DEV) shareOrigin(sheet, whole);
  return toSheet(whole);
}

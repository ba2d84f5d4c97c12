import { BLOCK, ELEMENT, FIELD, hasRelativeUrl, LINE } from '@atomsheet/compiled/internal';
import type { CreateSheet, ResolvableSheet, SheetSource } from '@atomsheet/core/internal';
import { type Declaration, keyOfTerms } from '@atomsheet/core/model';
import type { Node } from '@babel/types';
import type { CssValue } from '../coverage/css-props';
import { type Located, meaningOf } from '../definitions/meaning';
import { argumentsOfStyled, type Site } from '../definitions/site';
import { attempt } from '../running/obstacle';
import type { Outcomes } from '../running/outcomes';
import type { Runner } from '../running/runner';
import { type BuiltSystem, surroundingsOfSystems } from './systems';

/** The styles of a sheet, a component or a `css` prop, which the build has read under every theme. */
export interface BuiltSheet extends Located {
  readonly source: SheetSource;
  readonly system: BuiltSystem | undefined;
  /** Its models, each once. Under a switch it has others, which the app makes from these. */
  readonly models: readonly ResolvableSheet[];
  /** The names of its atoms in the file, besides those of its declarations at their lowest levels. */
  readonly names: Set<string>;
}

/** The part of a styled component's definition that the build reads. */
export interface BuiltComponent {
  readonly sheet: SheetSource;
  readonly ownSheet: SheetSource;
  readonly names: readonly string[];
  details(): { part: { element: string }; family?: { sheet: SheetSource; isRoot: boolean } };
}

export interface BuiltSheets {
  /** By the site, or by the value of the `css` prop. */
  readonly sheets: Map<Site | Node, BuiltSheet>;
  /** The components that could be run, also those that stay interpreted. */
  readonly components: Map<Site, BuiltComponent>;
  /** The components whose call gets the `styled` that knows compiled styles. */
  readonly rewired: Set<Site>;
}

interface Work {
  readonly systems: readonly BuiltSystem[];
  readonly runner: Runner;
  readonly outcomes: Outcomes;
  /** The `createComponentStyles` that has no system. */
  readonly createPlain: CreateSheet;
}

export const RELATIVE_URL =
  'It has a relative URL, which in the CSS file would lead elsewhere. Start it with "/".';

const STYLED = Symbol.for('atomsheet.styled');

export function systemOfSheet(
  source: SheetSource,
  systems: readonly BuiltSystem[],
): BuiltSystem | undefined {
  return systems.find(({ settings }) => settings.createSheet === source.createSibling);
}

/** Whether a model's names and defaults can be written down. All CSS can. */
function canEncode(model: ResolvableSheet): boolean {
  const isText = (text: string): boolean =>
    ![ELEMENT, BLOCK, LINE, FIELD].some((each) => text.includes(each));
  return [...model].every(
    ([name, { blocks, defaults }]) =>
      isText(name) &&
      blocks.every(({ terms }) => isText(keyOfTerms(terms))) &&
      Object.values(defaults).every((value) =>
        ['string', 'number', 'boolean'].includes(typeof value),
      ),
  );
}

function buildSheet(
  { module, node }: Located,
  source: SheetSource,
  { systems, runner }: Work,
): BuiltSheet {
  const { stop } = runner.watch;
  if (module.barrier) stop(module.barrier);
  const system = systemOfSheet(source, systems);
  const isThemed = runner.watch.run(() => source.isThemed?.());
  if (source.createSibling && !system) stop('Its system is made at run time.');

  const { name } = source;
  const mayRestyle = (each: BuiltSystem): boolean =>
    each.hasOtherThemes || each.settings.family.restyled.has(name!);
  if (name && !system && systems.some(mayRestyle)) {
    stop(`A theme may restyle "${name}", which has no system. Make it with createStyled(system).`);
  }
  if (system?.hasOtherThemes && (name || isThemed)) {
    stop('It can differ from theme to theme, and the app has themes that the build cannot run.');
  }

  const each = surroundingsOfSystems([system]).filter(
    ({ theme }) => !theme || !('guards' in theme),
  );
  const models = runner.watch.run(() => [
    ...new Set(each.map((surroundings) => source.parse(surroundings))),
  ]);
  const isRelative = ({ text, needs = [] }: Declaration): boolean =>
    hasRelativeUrl(text) ||
    needs.some((rule) => !system?.settings.rootRules.includes(rule) && hasRelativeUrl(rule.css));
  if (models.flatMap(declarationsOf).some(isRelative)) stop(RELATIVE_URL);
  if (!models.every(canEncode)) stop('It has a name or a default that is no plain text.');
  return { module, node, source, system, models, names: new Set() };
}

function buildCssProp(value: CssValue, built: BuiltSheets, work: Work): BuiltSheet {
  const { stop } = work.runner.watch;
  const { module, node, targets = [], obstacle } = value;
  if (obstacle) stop(obstacle);
  if (!targets.every((site) => built.rewired.has(site)))
    stop('The component that gets it is not compiled.');
  const creators = new Set(targets.map((site) => built.components.get(site)!.sheet.createSibling));
  if (creators.size > 1) stop('It goes to components of different systems.');

  const block = work.runner.watch.run(() => work.runner.valueOf(module, node));
  if (!block) stop('It holds no styles.');
  const [create = work.createPlain] = creators;
  return buildSheet(
    value,
    create(() => ({ css: block })),
    work,
  );
}

/** Runs the sheets, components and `css` props. */
export function buildSheets(
  sites: readonly Site[],
  cssValues: readonly CssValue[],
  work: Work,
): BuiltSheets {
  const { runner, outcomes } = work;
  const built: BuiltSheets = { sheets: new Map(), components: new Map(), rewired: new Set() };

  function buildComponent(site: Site): void {
    const component: BuiltComponent = Reflect.get(Object(runner.valueOfSite(site)), STYLED);
    built.components.set(site, component);
    if (!site.hasSheet) built.sheets.set(site, buildSheet(site, component.ownSheet, work));
    const styled = meaningOf(site.module, site.styled);
    const home = (styled?.kind === 'styled' && styled.madeIn) || site.module;
    if (!home.barrier && !site.module.barrier) built.rewired.add(site);
  }

  for (const site of sites) {
    if (site.kind === 'component') outcomes.run(site, () => buildComponent(site));
    if (site.kind !== 'sheet') continue;
    outcomes.run(site, () =>
      built.sheets.set(site, buildSheet(site, runner.valueOfSite(site) as SheetSource, work)),
    );
  }
  // This settles the markers, and finds a wrong `element`. What else it may meet is the matter of some sheet.
  const sources = new Set([...built.sheets.values()].map(({ source }) => source));
  for (const [site, component] of built.components) {
    if (site.hasSheet && !argumentsOfStyled(site).type && sources.has(component.ownSheet)) {
      outcomes.run(site, component.details);
    } else {
      attempt(component.details);
    }
  }

  for (const value of cssValues) {
    outcomes.run(value, () => built.sheets.set(value.node, buildCssProp(value, built, work)));
  }
  return built;
}

export function declarationsOf(model: ResolvableSheet): Declaration[] {
  return [...model.values()].flatMap(({ blocks }) =>
    blocks.flatMap(({ declarations }) => declarations),
  );
}

import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';
import type { CreateSheet } from '@atomsheet/core/internal';
import type { Animation, KeyframesValue } from '@atomsheet/system/internal';
import type { Node } from '@babel/types';
import type { Use } from '../options';
import { findCombinations } from './coverage/calls';
import { findCssValues } from './coverage/css-props';
import { findLastingStyles } from './coverage/lasting';
import { listedCombinations } from './coverage/listed';
import { findEscapes } from './definitions/escapes';
import { findSites } from './definitions/find';
import { argumentsOfStyled, type Site } from './definitions/site';
import type { ModuleEdits } from './output/editor';
import { createEncoder } from './output/encode';
import { printFile } from './output/file';
import { giveMarkers, prefixOfApp } from './output/names';
import { rewriteModules } from './output/rewrite';
import { collectRules } from './output/rules';
import { describeLeftovers, printSummary } from './output/summary';
import { textsOfStyles } from './output/texts';
import { inRunningOrder } from './program/order';
import { OUTSIDE_INCLUDE, readProgram, type SourceOptions } from './program/sources';
import { findChanges } from './running/changes';
import { createWatch } from './running/obstacle';
import { createOutcomes } from './running/outcomes';
import { loadPackages } from './running/packages';
import { createRunner } from './running/runner';
import { buildGlobals } from './styles/globals';
import { openSystems } from './styles/openness';
import { pruneTokens, type Pruning } from './styles/prune';
import { buildSheets, type BuiltSheets } from './styles/sheets';
import { buildSystems } from './styles/systems';

export interface CompileOptions extends SourceOptions {
  /** Makes it an error to leave anything that `include` names to the interpreter. */
  readonly isStrict?: boolean | undefined;
  readonly uses?: readonly Use[] | undefined;
  /** Leaves out the tokens that nothing in the project names. */
  readonly pruneTokens?: boolean | undefined;
  /** Starts every class name. */
  readonly prefix?: string | undefined;
}

/** What a build of a whole program gives. It is plain data. */
export interface Compilation {
  readonly css: string;
  /** By real path. For a `.sheet.css` file they are edits of its generated module. */
  readonly edits: Readonly<Record<string, ModuleEdits>>;
  readonly summary: string;
  readonly warnings: readonly string[];
}

/** The expressions that compiled data will replace. */
function replacedNodes(built: BuiltSheets, others: readonly Site[]): Set<Node> {
  const partsOf = (key: Site | Node): Node[] => {
    if (!('maker' in key)) return [key];
    if (key.kind === 'component') return [argumentsOfStyled(key).styles!];
    return [key.node, ...key.overrides].flatMap((call) => call.arguments);
  };
  return new Set([...built.sheets.keys(), ...others].flatMap(partsOf));
}

/** Finds, runs and compiles the styles of a whole program. It writes nothing. */
export async function compileProgram(options: CompileOptions): Promise<Compilation> {
  const { root, include, isStrict, uses = [], prefix = prefixOfApp(root, include) } = options;
  const fileWarnings: string[] = [];
  const modules = inRunningOrder(await readProgram(options, fileWarnings));
  const sites = findSites(modules);
  const escapes = findEscapes(modules);
  const hasStyled = sites.some(({ kind }) => kind === 'component') || escapes.length > 0;
  const cssValues = hasStyled ? findCssValues(modules) : [];
  giveMarkers(sites, prefix);

  const watch = createWatch();
  const outcomes = createOutcomes(watch);
  const user = modules.find(({ targets }) =>
    [...targets.values()].some(({ kind }) => kind === 'entry'),
  );
  const packages = await loadPackages(
    [root, path.dirname(user?.file ?? root)],
    watch,
    outcomes.warn,
  );
  const runner = createRunner(packages, watch, findChanges(modules));

  const systems = buildSystems(sites, escapes, runner, outcomes);
  const animations = new Map<Site, Animation>();
  for (const site of sites.filter(({ kind }) => kind === 'keyframes')) {
    outcomes.run(site, () => {
      if (site.module.barrier) watch.stop(site.module.barrier);
      animations.set(site, (runner.valueOfSite(site) as KeyframesValue).animation);
    });
  }
  const createPlain = packages.entry('atomsheet').createComponentStyles as CreateSheet;
  const work = { systems, runner, outcomes, createPlain };
  const built = buildSheets(sites, cssValues, work);
  const globals = buildGlobals(sites, findLastingStyles(modules), work);
  outcomes.throwMistakes(root);

  const replaced = replacedNodes(built, [...animations.keys(), ...globals.map(({ site }) => site)]);
  const { left, isStyledParsing } = openSystems({
    sites,
    escapes,
    cssValues,
    systems,
    built,
    replaced,
    left: outcomes.left,
  });
  const refused = isStrict
    ? describeLeftovers(left.filter(({ module }) => module.barrier !== OUTSIDE_INCLUDE))
    : [];
  if (refused.length) {
    const fix = 'Change them, leave their files out of "include", or use compile: true.';
    throw new AtomsheetError([`Some styles cannot be compiled. ${fix}`, ...refused].join('\n'));
  }

  const createSwitch = packages.entry('atomsheet').createThemeSwitch as Pruning['createSwitch'];
  const pruned = options.pruneTokens
    ? await pruneTokens({
        ...options,
        modules,
        systems,
        texts: textsOfStyles(built, globals, animations),
        createSwitch,
      })
    : { count: 0, warnings: [] };

  const encode = createEncoder(built.sheets.values(), prefix);
  const rules = collectRules(built, [
    ...findCombinations(modules, runner, [...built.components.keys()]),
    ...listedCombinations(uses, modules, built),
  ]);
  const css = printFile(rules, systems, globals);
  const { pureBindings } = runner;
  const edits = rewriteModules({
    modules,
    sites,
    systems,
    built,
    globals,
    animations,
    isStyledParsing,
    pureBindings,
    encode,
  });

  const closed = systems.filter(({ isOpen }) => !isOpen);
  const kinds = [...built.sheets.keys()].map((key) => ('maker' in key ? key.kind : 'css'));
  const counts = {
    sheet: kinds.filter((kind) => kind === 'sheet').length,
    component: built.rewired.size,
    css: kinds.filter((kind) => kind === 'css').length,
    system: closed.length,
    theme: closed.flatMap(({ themes }) => [...themes]).length,
    keyframes: animations.size,
    globals: globals.length,
  };
  const code = [...edits.values()].flatMap((each) => each.edits.map(({ text }) => text)).join('');
  const passing = globals.flatMap(({ site, isFiled }) => (isFiled ? [] : site));
  return {
    css,
    edits: Object.fromEntries([...edits].map(([{ file }, each]) => [file, each])),
    summary: printSummary({ counts, css, code, left, passing, prunedTokens: pruned.count }),
    warnings: [...new Set([...fileWarnings, ...outcomes.warnings, ...pruned.warnings])],
  };
}

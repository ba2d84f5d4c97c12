import { hasRelativeUrl } from '@atomsheet/compiled/internal';
import { clash } from '@atomsheet/core/internal';
import type { Declaration, Rule } from '@atomsheet/core/model';
import type { GlobalSource, ParsedGlobals } from '@atomsheet/system/internal';
import type { Site } from '../definitions/site';
import type { Outcomes } from '../running/outcomes';
import type { Runner } from '../running/runner';
import { type BuiltSystem, surroundingsOfSystems } from './systems';

export interface BuiltGlobals {
  readonly site: Site;
  readonly system: BuiltSystem;
  readonly source: GlobalSource<ParsedGlobals>;
  /** Each distinct form that it takes. */
  readonly forms: readonly ParsedGlobals[];
  /** Whether it is in the CSS file. */
  isFiled: boolean;
}

/** Whether the order of two global declarations can matter. */
function canTie(a: Declaration, b: Declaration): boolean {
  const leads = [a.selector.lead, b.selector.lead];
  const areOtherTags = leads[0] !== leads[1] && leads.every((lead) => /^[a-z][a-z\d]*$/.test(lead));
  return a.selector.specificity === b.selector.specificity && !areOtherTags && clash(a, b);
}

function mustKeepOrder(a: BuiltGlobals, b: BuiltGlobals): boolean {
  const others = b.forms.flatMap(({ declarations }) => declarations);
  return a.forms[0]!.declarations.some((one) => others.some((other) => canTie(one, other)));
}

/** The `name` option, as it is written. A later block of that name replaces an earlier one. */
function writtenNameOf({ module, node }: Site): string | undefined {
  const options = node.arguments[1];
  return options && module.source.slice(options.start!, options.end!).replace(/[\s'"]/g, '');
}

/**
 * Runs the global styles. The file takes those that always show and have one form, unless they could
 * tie with one that the app adds, which can stand only before or after all of the file's.
 */
export function buildGlobals(
  sites: readonly Site[],
  lasting: ReadonlySet<Site>,
  {
    systems,
    runner,
    outcomes,
  }: { systems: readonly BuiltSystem[]; runner: Runner; outcomes: Outcomes },
): BuiltGlobals[] {
  const { stop } = runner.watch;
  const own = sites.filter(({ kind }) => kind === 'globals');

  function build(site: Site): BuiltGlobals {
    const source = runner.valueOfSite(site) as GlobalSource<ParsedGlobals>;
    if (site.module.barrier) stop(site.module.barrier);
    const system = systems.find((each) => each.site === site.system)!;
    if (system.hasOtherThemes && source.isThemed()) {
      stop('It can differ from theme to theme, and the app has themes that the build cannot run.');
    }
    const printed = surroundingsOfSystems([system]).map((surroundings) =>
      source.parse(surroundings),
    );
    const forms = [
      ...new Map(printed.map((form) => [JSON.stringify(source.print(form)), form])).values(),
    ];
    const name = writtenNameOf(site);
    const isFiled =
      lasting.has(site) &&
      forms.length === 1 &&
      ![...forms[0]!.statements, source.print(forms[0]!).rest.css].some(hasRelativeUrl) &&
      !forms[0]!.statements.some((statement) => statement.startsWith('@namespace')) &&
      !own.some((other) => name && other !== site && writtenNameOf(other) === name);
    return { site, system, source, forms, isFiled };
  }

  const built = own.flatMap((site) => outcomes.run(site, () => build(site)) ?? []);
  const isKeptOut = (each: BuiltGlobals): boolean =>
    each.isFiled &&
    (built.length < own.length ||
      built.some((other) => !other.isFiled && mustKeepOrder(each, other)));
  for (let next; (next = built.find(isKeptOut));) next.isFiled = false;
  return built;
}

/** The rules and blocks that the file holds for some global styles. */
export function rulesOfGlobals({ system, source, forms, isFiled }: BuiltGlobals): Rule[] {
  const printed = forms.map(source.print);
  const blocks = isFiled ? [printed[0]!.imports, printed[0]!.rest].filter(({ css }) => css) : [];
  return [...system.settings.rootRules, ...printed.flatMap(({ needs }) => needs), ...blocks];
}

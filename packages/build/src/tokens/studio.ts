import { ALIAS } from './aliases';
import { isObject, type Json, type JsonObject, objectAt } from './json';
import { type Choice, findChoices, type NamedSource, rankAsDefault } from './modes';
import { fail, Report, show } from './report';
import { readTree, type Source } from './tree';

/** An export of Tokens Studio, from one file or from a folder. */
export interface Studio {
  readonly file: string;
  readonly sets: readonly NamedSource[];
  readonly themes: Json | undefined;
  readonly metadata: Json | undefined;
}

/** The sets of a file, if its first keys are sets. Then its aliases leave those keys out. */
export function setsOf({ file, tree }: Source): NamedSource[] | undefined {
  const sets = Object.entries(tree).flatMap(([name, set]) =>
    name[0] !== '$' && isObject(set) ? { file, name, tree: set } : [],
  );
  const index = JSON.stringify([objectAt(tree.$metadata).tokenSetOrder, tree.$themes]);
  if (sets.some(({ name }) => index.includes(JSON.stringify(name)))) return sets;
  const whole = readTree([{ file, tree }], new Report()).tokens;
  const inSets = readTree(sets, new Report()).tokens;
  const aliases = [...whole.values()].flatMap(({ value }) =>
    [...JSON.stringify(value).matchAll(ALIAS)].map(([, id]) => id!),
  );
  const isLikely = '$themes' in tree || aliases.some((id) => inSets.has(id));
  const isSets = isLikely && !aliases.some((id) => whole.has(id));
  return isSets ? sets : undefined;
}

/** Each group of themes is a choice. */
export function readStudio({ file, sets, themes, metadata }: Studio, report: Report): Choice[] {
  const order = [objectAt(metadata).tokenSetOrder].flat();
  const indexOf = ({ name }: NamedSource): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  const ordered = sets.toSorted((a, b) => indexOf(a) - indexOf(b));
  if (!Array.isArray(themes) || !themes.length) return findChoices(ordered, report);

  const rank = (theme: JsonObject): number => rankAsDefault(String(theme.name));
  const all = themes.map((theme) => objectAt(theme));
  const groups = new Map(all.map(({ group }) => [group, new Map<string, Source[]>()]));
  const needed = new Set<NamedSource>();
  const enabled = new Set<Source>();
  const hasGroups = groups.size > 1;

  for (const theme of all.toSorted((a, b) => rank(a) - rank(b))) {
    const selected = objectAt(theme, 'selectedTokenSets');
    const group = groups.get(theme.group)!;
    if (typeof theme.name !== 'string' || group.has(theme.name))
      fail(file, `A theme has the name ${show(theme.name)}. Give each a name of its own.`);
    for (const [name, status] of Object.entries(selected)) {
      if (status !== 'disabled' && !sets.some((set) => set.name === name))
        report.error({ file, path: ['$themes', theme.name] }, `Its set "${name}" is missing.`);
    }
    const [sources, own] = ['source', 'enabled'].map((status) =>
      ordered.filter(({ name }) => selected[name] === status),
    );
    for (const set of sources!) needed.add(set);
    for (const set of own!) enabled.add(set);
    group.set(theme.name, hasGroups ? own! : [...sources!, ...own!]);
  }

  for (const set of ordered.filter((each) => !needed.has(each) && !enabled.has(each)))
    report.warn(
      { file: set.file, path: [] },
      `No theme uses the set "${set.name}". It is left out.`,
    );
  // What one group only reads must not undo what another has chosen, so it comes first.
  const shared = hasGroups ? ordered.filter((set) => needed.has(set)) : [];
  return [new Map([['', shared]]), ...groups.values()];
}

import { objectAt } from './json';
import { appearanceOf, spell, wordsOf } from './names';
import { fail, Report, show } from './report';
import { readTree, type Source } from './tree';

/** Alternatives by name, with the default first. Sources that always apply are the only one. */
export type Choice = ReadonlyMap<string, readonly Source[]>;

/** All the sources of one theme. It has no name if there is nothing to choose. */
export interface Mode {
  readonly name: string;
  readonly sources: readonly Source[];
}

export interface NamedSource extends Source {
  readonly name: string;
}

const MAX_MODES = 256;

export const always = (sources: readonly Source[]): Choice => new Map([['', sources]]);

/** `Dark Mode` loses its capitals, and `darkMode` keeps its own. */
const withoutCapitals = (name: string): string =>
  name.replace(/(?<!\p{L})\p{Lu}+/gu, (capitals) => capitals.toLowerCase());

const hasScheme = (choice: Choice): boolean =>
  [...choice.keys()].some((name) => appearanceOf(name).scheme);

/** Every combination, named for its leading choice and for each other that is not the default. */
export function combine(choices: readonly Choice[], file: string): Mode[] {
  const count = choices.reduce((product, { size }) => product * size, 1);
  if (count > MAX_MODES)
    fail(file, `The modes combine into ${count} themes. Keep that to ${MAX_MODES}.`);
  const open = choices.filter(({ size }) => size > 1);
  const lead = open.find(hasScheme) ?? open[0] ?? choices.find((each) => !each.has(''));
  let modes: Mode[] = [{ name: '', sources: [] }];
  for (const choice of choices) {
    modes = modes.flatMap((mode) =>
      [...choice].map(([name, sources], index) => ({
        name: (choice === lead
          ? `${name} ${mode.name}`
          : `${mode.name} ${index ? name : ''}`
        ).trim(),
        sources: [...mode.sources, ...sources],
      })),
    );
  }
  const names = new Map<string, string>();
  return modes.map((mode) => {
    const name = mode.name && spell([withoutCapitals(mode.name)]);
    if (names.has(name))
      fail(file, `"${names.get(name)}" and "${mode.name}" are both the theme ${name}. Rename one.`);
    names.set(name, mode.name);
    return { ...mode, name };
  });
}

/** Sorts the likeliest default first. */
export function rankAsDefault(name: string): number {
  const { scheme, contrast } = appearanceOf(name);
  if (scheme === 'dark' || contrast) return 3;
  if (wordsOf(name).some((word) => /^(?:default|base)$/.test(word))) return 0;
  return scheme ? 1 : 2;
}

const figmaModeOf = ({ tree }: Source): string =>
  String(objectAt(tree, '$extensions')['com.figma.modeName'] ?? '');

const stemOf = (name: string): string => name.replace(/(?:\.tokens)?(?:\.json.?)?$/, '');

/** Figma's name for each mode, or else the words in which the files' names differ. */
function nameModes(group: readonly NamedSource[]): string[] {
  const all = group.map(({ name }) => stemOf(name));
  const words = all.map((name) => name.split(/[\s/._-]+/));
  const folders = all.map((name) => name.split('/').slice(0, -1).join('/'));
  return group.map((source, index) => {
    const own = words[index]!.filter((word) => !words.every((each) => each.includes(word)));
    const isSole = folders.filter((each) => each === folders[index]).length === 1;
    const inFile = own.filter((word) => all[index]!.split('/').at(-1)!.includes(word));
    return (
      figmaModeOf(source) ||
      [...new Set(isSole || !inFile.length ? own : inFile)].join(' ') ||
      'default'
    );
  });
}

/** Sources that mostly define the same tokens are the modes of one choice. */
export function findChoices(sources: readonly NamedSource[], report: Report): Choice[] {
  const tokens = new Map(sources.map((each) => [each, readTree([each], new Report()).tokens]));
  const shared = (one: NamedSource, other: NamedSource): string[] =>
    [...tokens.get(one)!.keys()].filter((id) => tokens.get(other)!.has(id));
  const rank = (source: NamedSource): number => rankAsDefault(figmaModeOf(source) || source.name);

  const groups: NamedSource[][] = [];
  // Of `size.json` and `size-coarse.json`, the one whose name the other extends is the default.
  const isStem = ({ name }: NamedSource): number =>
    +sources.some((other) => other.name !== name && stemOf(other.name).startsWith(stemOf(name)));
  for (const source of sources.toSorted((a, b) => rank(a) - rank(b) || isStem(b) - isStem(a))) {
    const group = groups.find((members) => {
      const sizes = [members[0]!, source].map((each) => tokens.get(each)!.size);
      const mode = figmaModeOf(source);
      if (mode && members.some((each) => figmaModeOf(each) === mode)) return false;
      return shared(members[0]!, source).length * 2 > Math.min(...sizes);
    });
    if (group) group.push(source);
    else groups.push([source]);
  }

  const plain = sources.filter((each) => groups.some((one) => one[0] === each && !one[1]));
  const earlier = new Map<string, NamedSource>();
  for (const source of [...plain, ...groups.filter((each) => each[1]).map(([first]) => first!)]) {
    for (const [id, token] of tokens.get(source)!) {
      const other = earlier.get(id);
      if (other) report.warn(token, `It replaces the token of this path in ${show(other.name)}.`);
      earlier.set(id, source);
    }
  }

  // Files for colours and for shadows that have the same modes make one choice.
  const choices = new Map<string, Map<string, Source[]>>();
  for (const group of groups.filter((each) => each.length > 1)) {
    const names = nameModes(group);
    if (new Set(names).size < names.length)
      fail(group[0]!.file, `Its modes (${names.join(', ')}) need distinct names. Use --theme.`);
    const key = names.toSorted().join();
    const choice = choices.get(key) ?? new Map<string, Source[]>();
    for (const [index, name] of names.entries())
      choice.set(name, [...(choice.get(name) ?? []), ...new Set([group[0]!, group[index]!])]);
    choices.set(key, choice);
  }

  const inline = [...tokens.values()].flatMap((each) =>
    [...each.values()].flatMap(({ node }) => Object.keys(objectAt(node, '$extensions', 'mode'))),
  );
  const byMode = ['default', ...new Set(inline)].map((mode): [string, Source[]] => [
    mode,
    plain.map((source) => ({ ...source, mode })),
  ]);
  return [inline.length ? new Map(byMode) : always(plain), ...choices.values()];
}

import { type Data, isData, type Path } from '@atomsheet/core/common';
import { type BlockModel, within } from '@atomsheet/core/model';
import { blockOf, type ParsedBlock } from './blocks';
import { type Budget, charge, stringOf } from './budget';
import { type Case, type Composer, type Parsed, textOf } from './composer';
import type { Config } from './config';
import { BASE, COMPOUND, type Groups, RESPONSIVE, SINGLE } from './groups';
import { leniently } from './lenient';
import { lengthOf } from './place';
import { queryOf, readCondition } from './queries';

/** Gives a variant's value as a string, or as an object with a value for each query. */
export type Choices = (name: string) => string | Data | false;

interface Match {
  readonly item: Case;
  /** A case that matches a later key of a responsive prop comes later. */
  readonly rank: number;
  /** For each variant that matches only in some queries, those queries. */
  readonly queries: readonly string[][];
}

export function textOfChoice(value: unknown): string {
  return isData(value) ? '' : stringOf(value);
}

function matchOf(item: Case, choices: Choices): Match | undefined {
  const queries: string[][] = [];
  let rank = 0;
  for (let index = 0; index < item.match.length; index++) {
    const { name, value } = item.match[index]!;
    const choice = choices(name);
    if (choice === value) continue;
    if (!isData(choice)) return;

    const all = Object.keys(choice);
    const keys = all.filter((key) => textOfChoice(choice[key]) === value);
    if (!keys.length) return;
    all.forEach((key, position) => (rank += keys.includes(key) ? position : 0));

    // As in Stitches, a value that is given for a query no longer applies initially.
    const named = keys.filter((key) => key !== '@initial');
    if (named.length) queries.push(named);
  }
  return { item, rank, queries };
}

/** The single variants that some choices may turn on. */
function singlesOf({ variants }: Composer, choices: Choices): Case[] {
  const cases: Case[] = [];
  variants.forEach(({ name, values, styles }) => {
    const choice = choices(name);
    for (let index = 0; index < values.length; index++) {
      const value = values[index]!;
      if (choice !== value && typeof choice === 'string') continue;
      const match = [{ name, value }];
      cases.push({
        match,
        style: styles[index]!,
        name: `${name}:${value}`,
        key: `${name}\n${value}`,
      });
    }
  });
  return cases;
}

function matchesOf(cases: readonly Case[], choices: Choices): Match[] {
  const matches: Match[] = [];
  for (let index = 0; index < cases.length; index++) {
    const match = cases[index]!.style && matchOf(cases[index]!, choices);
    if (match) matches.push(match);
  }
  // Even a short sort allocates, and only responsive props have ranks.
  return matches.some(({ rank }) => rank) ? matches.sort((a, b) => a.rank - b.rank) : matches;
}

function parsedBy(config: Config, composer: Composer): Parsed {
  if (config === composer.config) return composer.parsed;
  const elsewhere = (composer.parsedElsewhere ??= new WeakMap());
  if (!elsewhere.has(config)) elsewhere.set(config, new Map());
  return elsewhere.get(config)!;
}

/** `range` is for a responsive use, which is a style of its own to the other `&` in `& + &`. */
function parseCase({ className }: Composer, config: Config, item: Case, range = ''): ParsedBlock {
  const { style, name } = item;
  const identity = (): string => className + name + range + textOf(style, className);
  return blockOf({ style, name: `${className}/${name}`, identity }, config);
}

/** Parses the base of a composer, or one of its cases, once. */
function parse(composer: Composer, config: Config, item?: Case): ParsedBlock {
  const blocks = parsedBy(config, composer);
  let block = blocks.get(item?.key);
  if (block) return block;

  const { base, className } = composer;
  if (item) {
    block = parseCase(composer, config, item);
  } else {
    block = blockOf({ style: base, name: className, identity: () => className }, config);
    block.classes.unshift(className);
  }
  blocks.set(item?.key, block);
  return block;
}

/** The `@media` rule for some keys of a responsive prop, unless they are all refused. */
function mediaOf(keys: readonly string[], config: Config, path: Path): readonly string[] {
  const list = keys.flatMap((key) => leniently(() => [queryOf(key, config, path)]));
  if (!list.length) return [];
  return leniently(() => [readCondition(`@media ${list.join(', ')}`, config, path).text]);
}

/** Sorts the active styles of some composers into Stitches' groups, and counts them. */
export function selectGroups(
  composers: readonly Composer[],
  choices: Choices,
  config: Config,
  budget: Budget,
): Groups {
  const groups: Groups = [[], [], [], [], [], []];

  function add(group: BlockModel[], composer: Composer, match?: Match): void {
    const block = parse(composer, config, match?.item);
    charge(budget, block.entries, block.length);
    if (!match?.queries.length) return void group.push(block);

    const path = [composer.className, match.item.name];
    charge(budget, 0, lengthOf(match.queries.flat()));
    const range = match.queries.flatMap((keys) => mediaOf(keys, config, path));
    if (range.length < match.queries.length) return;
    charge(budget, 0, lengthOf(range) * block.declarations.length);
    const own = block.classes.length
      ? parseCase(composer, config, match.item, range.join())
      : block;
    group.push({ ...own, declarations: own.declarations.map((each) => within(range, each)) });
  }

  composers.forEach((composer) => {
    add(groups[BASE], composer);
    matchesOf(singlesOf(composer, choices), choices).forEach((match) =>
      add(groups[match.queries.length ? RESPONSIVE : SINGLE], composer, match),
    );
    matchesOf(composer.compounds, choices).forEach((match) =>
      add(groups[COMPOUND], composer, match),
    );
  });
  return groups;
}

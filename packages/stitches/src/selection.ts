import { type Data, isData, type ParsedBlock, within } from '@atomsheet/core/internal';
import { blockOf } from './blocks';
import { type Case, type Composer, textOf } from './composer';
import { type Config, ownValue } from './config';
import { readAtRule } from './flatten';
import { BASE, COMPOUND, type Groups, RESPONSIVE, SINGLE } from './groups';
import { leniently } from './lenient';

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
  return isData(value) ? '' : String(value);
}

function matchOf(item: Case, choices: Choices): Match | undefined {
  const queries: string[][] = [];
  let rank = 0;
  for (const { name, value } of item.match) {
    const choice = choices(name);
    if (choice === value) continue;
    if (!isData(choice)) return;

    const all = Object.keys(choice);
    const keys = all.filter((key) => textOfChoice(choice[key]) === value);
    if (!keys.length) return;
    for (const key of keys) rank += all.indexOf(key);

    // As in Stitches, a value that is given for a query no longer applies initially.
    const named = keys.filter((key) => key !== '@initial');
    if (named.length) queries.push(named);
  }
  return { item, rank, queries };
}

function matchesOf(cases: readonly Case[], choices: Choices): Match[] {
  const matches: Match[] = [];
  for (const item of cases) {
    const match = item.style && matchOf(item, choices);
    if (match) matches.push(match);
  }
  return matches.sort((a, b) => a.rank - b.rank);
}

/** Gives the function that sorts the active styles of some composers into Stitches' groups. */
export function createSelector(
  config: Config,
): (composers: readonly Composer[], choices: Choices) => Groups {
  // A component may be extended in another instance, whose configuration then reads its styles.
  const parsed = new WeakMap<Composer | Case, ParsedBlock>();

  function baseOf(composer: Composer): ParsedBlock {
    let block = parsed.get(composer);
    if (!block) {
      const { base: style, className } = composer;
      block = blockOf(
        { style, path: [className], identity: () => className, isBase: true },
        config,
      );
      block.classes.unshift(className);
      parsed.set(composer, block);
    }
    return block;
  }

  function blocksFor({ className }: Composer, { item, queries }: Match): readonly ParsedBlock[] {
    const identity = (): string => className + item.name + textOf(item.style, className);
    const block =
      parsed.get(item) ??
      blockOf({ style: item.style, path: [className, item.name], identity }, config);
    parsed.set(item, block);
    if (!queries.length) return [block];

    return leniently(() => {
      const range = queries.map((keys) => {
        const list = keys.map(
          (key) => ownValue(config.media, key.slice(1)) ?? key.replace(/^@media ?/, ''),
        );
        return readAtRule(`@media ${list.join(', ')}`, config, [className, item.name]);
      });
      return [{ ...block, declarations: block.declarations.map((each) => within(range, each)) }];
    });
  }

  return (composers, choices) => {
    const groups: Groups = [[], [], [], [], [], []];
    for (const composer of composers) {
      groups[BASE].push(baseOf(composer));
      for (const match of matchesOf(composer.singles, choices)) {
        groups[match.queries.length ? RESPONSIVE : SINGLE].push(...blocksFor(composer, match));
      }
      for (const match of matchesOf(composer.compounds, choices)) {
        groups[COMPOUND].push(...blocksFor(composer, match));
      }
    }
    return groups;
  };
}

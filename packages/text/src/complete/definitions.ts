import { cachedWeakly, type Data, DEV, hash, refuse } from '@atomsheet/core/common';
import {
  type ResolvableSheet,
  type SheetSource,
  type Surroundings,
  wrap,
} from '@atomsheet/core/internal';
import { CLASS_SLOT, type Declaration, type Rule } from '@atomsheet/core/model';
import { print, readAtRule, readTokens } from '@atomsheet/core/syntax';
import type { DefinitionItem, FileDefinition } from '../file-data';
import { keyOfProperty } from '../names';

type DeclarationItem = Extract<DefinitionItem, { name: string }>;

/** An element with nothing of the file's, which shows what a system adds to any declaration. */
const PROBE = 'probe';

function declarationsIn(items: readonly DefinitionItem[] = []): DeclarationItem[] {
  return items.flatMap((item) => ('items' in item ? declarationsIn(item.items) : item));
}

/** The rules for a file's definitions, and the names that its local keyframes have in them. */
export interface PrintedDefinitions {
  readonly rules: readonly Rule[];
  readonly animations: ReadonlyMap<string, string>;
}

export function plainRule(css: string): Rule {
  return { name: hash(css), css };
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return groups;
}

/**
 * Gives a function that prints some definitions for a direction. Their properties are read as the
 * elements of a sheet, so that a system resolves their tokens and mirrors them.
 */
export function createDefinitionPrinter(
  definitions: readonly FileDefinition[],
  create: (elements: Data) => SheetSource,
): (direction: Surroundings['direction']) => PrintedDefinitions {
  const properties = definitions.flatMap(({ holdsProperties, items }) =>
    holdsProperties ? declarationsIn(items) : [],
  );
  const elementNames = new Map(properties.map((item, index) => [item, `${item.name} ${index}`]));
  const blocks = properties.map((item) => [
    elementNames.get(item),
    { [keyOfProperty(item.name)]: item.value },
  ]);
  const sheet = create({ ...Object.fromEntries(blocks), [PROBE]: { order: 0 } });
  const printed = new WeakMap<ResolvableSheet, PrintedDefinitions>();

  function printAll(directed: ResolvableSheet): PrintedDefinitions {
    const needs = new Set<Rule>();

    function printItem(item: DefinitionItem, parsed: ResolvableSheet): string {
      if ('items' in item) {
        return `${print(readTokens(item.head, 'selector', []))}{${printItems(item.items, parsed)}}`;
      }
      const declarationsOf = (name = ''): Declaration[] | undefined =>
        parsed.get(name)?.blocks[0]!.declarations;
      const declarations = declarationsOf(elementNames.get(item));
      if (!declarations) {
        const { name, value } = item;
        return `${print(readTokens(name, 'property', []))}:${print(readTokens(value, 'value', [name]))};`;
      }
      const [flat] = declarationsOf(PROBE) as [Declaration];
      for (const { conditions, selector, needs: own = [] } of declarations) {
        if (
          conditions.length > flat.conditions.length ||
          selector.lead + selector.tail !== CLASS_SLOT
        ) {
          refuse(
            'util',
            item.name,
            [],
            DEV && 'It gives a nested block, and nothing can nest here.',
          );
        }
        for (const rule of own) needs.add(rule);
      }
      return declarations.map(({ text }) => `${text};`).join('');
    }

    function printItems(items: readonly DefinitionItem[], parsed: ResolvableSheet): string {
      const texts = items.map((item) => printItem(item, parsed));
      return texts
        .map((text, index) => (index + 1 < texts.length ? text : text.replace(/;$/, '')))
        .join('');
    }

    function printDefinition(
      { conditions, head, items, animation }: FileDefinition,
      name = '',
    ): string {
      // Only a local name can differ by direction.
      const body = items
        ? `{${printItems(items, animation === undefined ? sheet.parse() : directed)}}`
        : ';';
      const heads = conditions.map((condition) => readAtRule(condition, []).text);
      return wrap(heads, readAtRule(`${head} ${name}`, []).text + body);
    }

    const animations = new Map<string, string>();
    const groups = groupBy(definitions, ({ head, animation }) =>
      animation === undefined ? head : `local ${animation}`,
    );
    const rules = [...groups.values()].map((group) => {
      const { animation } = group[0]!;
      if (animation !== undefined) {
        const content = group.map((each) => printDefinition(each)).join('');
        const readable = animation.replace(/^[^a-z]+|[^\w-]/gi, '') || 'animation';
        animations.set(animation, `${readable}-${hash(content)}`);
      }
      const texts = group.map((each) =>
        printDefinition(each, animation && animations.get(animation)),
      );
      // Of rules with one name the last wins, so they stay together in one rule.
      return plainRule(wrap(texts[1] ? ['@media all'] : [], texts.join('')));
    });
    return { rules: [...needs, ...rules], animations };
  }

  return (direction) => cachedWeakly(printed, sheet.parse({ direction }), printAll);
}

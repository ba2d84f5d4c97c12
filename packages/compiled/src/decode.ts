import { cached, cachedWeakly } from '@atomsheet/core/common';
import { footprintOf } from '@atomsheet/core/internal';
import {
  type BlockModel,
  type Declaration,
  type ElementModel,
  type Footprint,
  PLAIN_SELECTOR,
  type Rule,
  type Selector,
  type SheetModel,
  slotOf,
  type Term,
  termsOf,
} from '@atomsheet/core/model';
import { extractedNames } from '@atomsheet/core/target';
import {
  BLOCK,
  ELEMENT,
  type ElementExtras,
  FIELD,
  LINE,
  type Place,
  PLAIN_PLACE,
  shortName,
} from './format';

/** What the sheets of one build and one system share. Most of them say the same things. */
interface Table {
  readonly prefix: string;
  /** What every declaration needs. */
  readonly needs: readonly Rule[];
  readonly blocks: Map<string, BlockModel>;
  readonly places: Map<string, (text: string) => Declaration>;
}

const tables = /* @__PURE__ */ new WeakMap<readonly Rule[], Map<string, Table>>();
const termsByKey = /* @__PURE__ */ new Map<string, readonly Term[]>();
const footprints = /* @__PURE__ */ new Map<string, Footprint>();
const NO_NEEDS: readonly Rule[] = [];
const NO_DEFAULTS = {};

/** `split`, which in V8 also interns each piece of a literal. That took a third of the time to decode. */
function cut(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) {
    pieces.push(text.slice(start, end));
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** Gives a function from text to the declaration in a place. */
function readPlace(json: string, table: Table): (text: string) => Declaration {
  const place: Place = JSON.parse(json);
  const { conditions = [], isImportant = false, lowestLevel, layer } = place;
  const selector: Selector = { ...PLAIN_SELECTOR, ...place.selector };
  const slotStart = place.slotStart ?? slotOf(conditions, selector, '');
  const needs = [...table.needs, ...(place.needs ?? [])];
  for (const { name } of needs) extractedNames.add(name);

  function create(text: string): Declaration {
    const property = place.property ?? text.slice(0, text.indexOf(':'));
    const className = shortName(table.prefix, json, text);
    extractedNames.add(className);
    return {
      property,
      footprint: cached(footprints, property, footprintOf),
      text,
      isImportant,
      conditions,
      selector,
      slot: slotStart + property,
      lowestLevel,
      layer,
      needs,
      className,
    };
  }
  const known = new Map<string, Declaration>();
  return (text) => cached(known, text, create);
}

function readBlock(text: string, table: Table): BlockModel {
  const lines = cut(text, LINE);
  const head = cut(lines[0]!, FIELD);
  const placeOf = (json: string): ((text: string) => Declaration) =>
    table.places.get(json) ?? cached(table.places, json, () => readPlace(json, table));

  const declarations: Declaration[] = [];
  let declare = placeOf(PLAIN_PLACE);
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index]!;
    if (line[0] === '{') declare = placeOf(line);
    else declarations.push(declare(line));
  }
  return {
    terms: head[0] ? cached(termsByKey, head[0], termsOf) : [],
    declarations,
    classes: head[1] ? JSON.parse(head[1]) : [],
  };
}

/** The model of a compiled sheet, whose declarations all need some rules. */
export function decodeSheet(text: string, needs = NO_NEEDS): SheetModel {
  const parts = cut(text, ELEMENT);
  const table = cached(
    cachedWeakly(tables, needs, () => new Map<string, Table>()),
    parts[0]!,
    (prefix) => ({ prefix, needs, blocks: new Map(), places: new Map() }),
  );
  const read = (block: string): BlockModel => readBlock(block, table);

  const elements = new Map<string, ElementModel>();
  for (let index = 1; index < parts.length; index++) {
    const texts = cut(parts[index]!, BLOCK);
    const head = cut(texts.shift()!, FIELD);
    const extras: ElementExtras | undefined = head[1] && JSON.parse(head[1]);
    const blocks: BlockModel[] = texts.map((block) => cached(table.blocks, block, read));
    const variantNames: string[] = [];
    blocks.forEach(({ terms }) =>
      terms.forEach(({ name }) => variantNames.includes(name) || variantNames.push(name)),
    );
    elements.set(head[0]!, {
      blocks,
      variantNames,
      defaults: extras?.defaults ?? NO_DEFAULTS,
      isSettled: extras?.isSettled ?? true,
    });
  }
  return elements;
}

import {
  BLOCK,
  ELEMENT,
  type ElementExtras,
  FIELD,
  LINE,
  type Place,
  PLAIN_PLACE,
  shortName,
} from '@atomsheet/compiled/internal';
import { isSettled, type Resolvable, type ResolvableSheet } from '@atomsheet/core/internal';
import {
  type BlockModel,
  type Declaration,
  keyOfTerms,
  PLAIN_SELECTOR,
  type Rule,
  slotOf,
} from '@atomsheet/core/model';
import { type BuiltSheet, declarationsOf } from '../styles/sheets';

// The other half of the runtime's `decode.ts`.

function placeOfDeclaration(declaration: Declaration, common: readonly Rule[]): Place {
  const { selector, conditions, property, text, slot, isImportant, lowestLevel, layer } =
    declaration;
  const differences = Object.entries(selector).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(PLAIN_SELECTOR, key)),
  );
  const needs = new Map(declaration.needs?.map(({ name, css }) => [name, { name, css }]));
  for (const { name } of common) needs.delete(name);
  return {
    selector: differences.length ? Object.fromEntries(differences) : undefined,
    conditions: conditions.length ? conditions : undefined,
    isImportant: isImportant || undefined,
    property: text.startsWith(`${property}:`) ? undefined : property,
    slotStart:
      slot === slotOf(conditions, selector, property) ? undefined : slot.slice(0, -property.length),
    lowestLevel,
    layer,
    needs: needs.size ? [...needs.values()] : undefined,
  };
}

/** A declaration as it is written down. */
interface Written {
  readonly place: Place;
  readonly text: string;
  /** The place with its salt. */
  json: string;
}

/** Gives each declaration of some sheets its class, and gives the function that writes their models down. */
export function createEncoder(
  sheets: Iterable<BuiltSheet>,
  prefix: string,
): (model: ResolvableSheet) => string {
  const byKey = new Map<string, Written>();
  const entries = new Map<Declaration, Written>();
  for (const { models, system } of sheets) {
    for (const declaration of models.flatMap(declarationsOf)) {
      if (entries.has(declaration)) continue;
      const place = placeOfDeclaration(declaration, system?.settings.rootRules ?? []);
      const entry = { place, text: declaration.text, json: JSON.stringify(place) };
      const key = entry.json + entry.text;
      entries.set(declaration, byKey.get(key) ?? byKey.set(key, entry).get(key)!);
    }
  }

  // A page with no doctype matches classes in any case.
  const taken = new Set<string>();
  const take = ({ json, text }: Written): boolean => {
    const name = shortName(prefix, json, text).toLowerCase();
    return !taken.has(name) && !!taken.add(name);
  };
  const colliding = [...byKey.keys()]
    .sort()
    .flatMap((key) => (take(byKey.get(key)!) ? [] : byKey.get(key)!));
  for (const entry of colliding) {
    let salt = 0;
    do entry.json = JSON.stringify({ ...entry.place, salt: ++salt });
    while (!take(entry));
  }
  for (const [declaration, { json, text }] of entries) {
    Object.assign(declaration, { className: shortName(prefix, json, text) });
  }

  function encodeBlock({ terms, classes, declarations }: BlockModel): string {
    const lines = [keyOfTerms(terms) + (classes.length ? FIELD + JSON.stringify(classes) : '')];
    let place = PLAIN_PLACE;
    for (const declaration of declarations) {
      const { json, text } = entries.get(declaration)!;
      if (json !== place) lines.push((place = json));
      lines.push(text);
    }
    return lines.join(LINE);
  }

  function encodeElement([name, element]: [string, Resolvable]): string {
    const extras: ElementExtras = {
      defaults: Object.keys(element.defaults).length ? element.defaults : undefined,
      isSettled: isSettled(element) && undefined,
    };
    const json = JSON.stringify(extras);
    return [json === '{}' ? name : name + FIELD + json, ...element.blocks.map(encodeBlock)].join(
      BLOCK,
    );
  }

  return (model) => [prefix, ...[...model].map(encodeElement)].join(ELEMENT);
}

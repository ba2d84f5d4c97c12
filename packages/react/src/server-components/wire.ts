import { cached } from '@atomsheet/core/common';
import { atomOf, footprintOf, isAtom } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Declaration, type Reach, type Rule } from '@atomsheet/core/model';

/**
 * Rules as they travel from a Server Component to the client. An atom travels as its declaration,
 * so that the client can merge its class. React sends an array once, however often it is used.
 */
export type Wire = readonly string[];

/** Parsed CSS never holds this character. */
const GAP = '\r';

/** The fields of `&` under no condition. Most atoms have these, so they are left out. */
const PLAIN_PLACE = ['10000', '', 'self', '', '', '', CLASS_SLOT, ''];

function encodePlace({ selector, conditions, lowestLevel }: Declaration): string {
  const { specificity, reach, box, lead, tail } = selector;
  const self = reach.self ? 'self' : '';
  const scoped = selector.isScoped ? 'scoped' : '';
  return [
    specificity,
    lowestLevel,
    self,
    reach.others,
    scoped,
    box,
    lead,
    tail,
    ...conditions,
  ].join(GAP);
}

function decodePlace(
  fields: readonly string[],
): Pick<Declaration, 'selector' | 'conditions' | 'lowestLevel'> {
  const [
    specificity,
    lowest,
    self,
    groups = '',
    scoped,
    box = '',
    lead = '',
    tail = '',
    ...conditions
  ] = fields;
  const others = groups === 'any' ? groups : groups.split(',').filter(Boolean).map(Number);
  const reach: Reach = { self: !!self, others };
  return {
    selector: { specificity: Number(specificity), reach, box, lead, tail, isScoped: !!scoped },
    conditions,
    lowestLevel: lowest ? Number(lowest) : undefined,
  };
}

function encodeRule(rule: Rule): string {
  if (!isAtom(rule)) return rule.name + GAP + rule.css;

  const { property, slot, text, isImportant } = rule.declaration;
  const fields = [rule.level, isImportant ? '!' : '', property, slot, text];
  const place = encodePlace(rule.declaration);
  return (place === PLAIN_PLACE.join(GAP) ? fields : [...fields, place]).join(GAP);
}

function decodeRule(line: string): Rule {
  const fields = line.split(GAP);
  if (fields.length === 2) return { name: fields[0]!, css: fields[1]! };

  const [level, importance, property = '', slot = '', text = '', ...place] = fields;
  const declaration: Declaration = {
    ...decodePlace(place.length ? place : PLAIN_PLACE),
    property,
    footprint: footprintOf(property),
    text,
    isImportant: !!importance,
    slot,
  };
  return atomOf(declaration, Number(level));
}

const decoded = /* @__PURE__ */ new Map<string, Rule>();

/** Some rules, each after those that it needs. */
export function encode(rules: Iterable<Rule>): Wire {
  const all = [...rules].flatMap((rule) => [
    ...((isAtom(rule) && rule.declaration.needs) || []),
    rule,
  ]);
  return [...new Set(all.map(encodeRule))];
}

export function decode(wire: Wire): Rule[] {
  return wire.map((line) => cached(decoded, line, decodeRule));
}

import { cached } from '@atomsheet/core/common';
import { atomOf, extractedNames, footprintOf, isAtom } from '@atomsheet/core/internal';
import {
  CLASS_SLOT,
  type Declaration,
  type Rule,
  type Selector,
  WEIGHTS,
} from '@atomsheet/core/model';

/**
 * Rules as they travel from a Server Component to the client. An atom travels as its declaration,
 * so that the client can merge its class. React sends an array once, however often it is used.
 */
export type Wire = readonly string[];

/** Parsed CSS never holds this character. */
const GAP = '\r';

/** The selector `&`. Most atoms have it, so it is left out. */
const PLAIN: Selector = {
  lead: CLASS_SLOT,
  tail: '',
  specificity: WEIGHTS.class,
  reach: { self: true, others: [] },
  box: '',
};

/** What few atoms have. It travels as JSON, after the fields that all of them have. */
type Extras = Partial<Omit<Declaration, 'property' | 'footprint' | 'slot' | 'text'>>;

function encodeRule(rule: Rule): string {
  if (!isAtom(rule)) return rule.name + GAP + rule.css;

  const { property, slot, text, selector, conditions, isImportant, lowestLevel, layer } =
    rule.declaration;
  const extras: Extras = {
    selector: selector.lead + selector.tail === CLASS_SLOT ? undefined : selector,
    conditions: conditions.length ? conditions : undefined,
    isImportant: isImportant || undefined,
    lowestLevel,
    layer,
  };
  return [rule.level, property, slot, text, JSON.stringify(extras)].join(GAP);
}

function decodeRule(line: string): Rule {
  const fields = line.split(GAP);
  if (fields.length === 2) return { name: fields[0]!, css: fields[1]! };

  const [level, property = '', slot = '', text = '', extras = ''] = fields;
  const usual = { selector: PLAIN, conditions: [], isImportant: false };
  const footprint = footprintOf(property);
  return atomOf(
    { ...usual, ...(JSON.parse(extras) as Extras), property, footprint, slot, text },
    Number(level),
  );
}

const decoded = /* @__PURE__ */ new Map<string, Rule>();

/**
 * Some rules, each after those that it needs. Those of an extracted CSS file are left out, except
 * for atoms that the client may have to merge.
 */
export function encode(rules: Iterable<Rule>, mayMerge = true): Wire {
  const all = [...rules].flatMap((rule) => [
    ...((isAtom(rule) && rule.declaration.needs) || []),
    rule,
  ]);
  const isNeeded = (rule: Rule): boolean =>
    !extractedNames.has(rule.name) || (mayMerge && isAtom(rule));
  return [...new Set(all.filter(isNeeded).map(encodeRule))];
}

export function decode(wire: Wire): Rule[] {
  return wire.map((line) => cached(decoded, line, decodeRule));
}

import { atomOf, cached, type Declaration, footprintOf, type Rule } from '@atomsheet/core/internal';

/**
 * Rules as they travel from a Server Component to the client. An atom travels as its declaration,
 * so that the client can merge its class. React sends an array once, however often it is used.
 */
export type Wire = readonly string[];

/** Parsed CSS never holds this character. */
const GAP = '\r';

const PLAIN_SELECTOR = ['10000', '1', '', '\n', ''];

function encodeRule({ name, css, declaration, level }: Rule): string {
  if (!declaration) return name + GAP + css;

  const { conditions, selector, slot, text, isImportant } = declaration;
  const { specificity, reach, box, lead, tail } = selector;
  const place = [specificity, reach, box, lead, tail, ...conditions].join(GAP);
  const fields = [level, isImportant ? '!' : '', slot, text];
  return (place === PLAIN_SELECTOR.join(GAP) ? fields : [...fields, place]).join(GAP);
}

function decodeRule(line: string): Rule {
  const [first = '', second = '', slot, text = '', ...place] = line.split(GAP);
  if (slot === undefined) return { name: first, css: second };

  const [specificity, reach, box = '', lead = '', tail = '', ...conditions] = place.length
    ? place
    : PLAIN_SELECTOR;
  const declaration: Declaration = {
    conditions,
    selector: { specificity: Number(specificity), reach: Number(reach), box, lead, tail },
    footprint: footprintOf(slot.slice(slot.lastIndexOf('{') + 1)),
    text,
    isImportant: !!second,
    slot,
  };
  return atomOf(declaration, Number(first));
}

const decoded = /* @__PURE__ */ new Map<string, Rule>();

/** Some rules, each after those that it needs. */
export function encode(rules: Iterable<Rule>): Wire {
  const all = [...rules].flatMap((rule) => [...(rule.declaration?.needs ?? []), rule]);
  return [...new Set(all.map(encodeRule))];
}

export function decode(wire: Wire): Rule[] {
  return wire.map((line) => cached(decoded, line, decodeRule));
}

import { cached } from '@atomsheet/core/common';
import { type Atom, atomOf, footprintOf, isAtom, lowestLevelOf } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Declaration, PLAIN_SELECTOR, type Rule } from '@atomsheet/core/model';
import { extractedNames } from '@atomsheet/core/target';

/**
 * Rules as they travel from a Server Component to the client. An atom travels as its declaration,
 * so that the client can merge its class. React sends an array once, however often it is used.
 */
export type Wire = readonly string[];

/** Parsed CSS never holds this character. */
const GAP = '\r';

/** What few atoms have. It travels as JSON, after the fields that all of them have. */
interface Extras extends Partial<Omit<Declaration, 'property' | 'footprint' | 'slot' | 'text'>> {
  /** The atoms of its declaration that the CSS file holds. The client may have no module that says so. */
  readonly filed?: string[] | undefined;
}

/** How far above its lowest level a compiled declaration is looked for in the file. */
const MAX_FILED_LIFT = 8;

function filedNamesOf({ name, declaration }: Atom): string[] | undefined {
  const lifted = Array.from(
    { length: declaration.className ? MAX_FILED_LIFT : 0 },
    (_, lift) => atomOf(declaration, lowestLevelOf(declaration) + lift).name,
  );
  const names = [...new Set([name, ...lifted])].filter((each) => extractedNames.has(each));
  return names.length ? names : undefined;
}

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
    className: rule.declaration.className,
    filed: filedNamesOf(rule),
  };
  return [rule.level, property, slot, text, JSON.stringify(extras)].join(GAP);
}

function decodeRule(line: string): Rule {
  const fields = line.split(GAP);
  if (fields.length === 2) return { name: fields[0]!, css: fields[1]! };

  const [level, property = '', slot = '', text = '', extras = ''] = fields;
  const usual = { selector: PLAIN_SELECTOR, conditions: [], isImportant: false };
  const footprint = footprintOf(property);
  const { filed = [], ...others } = JSON.parse(extras) as Extras;
  for (const name of filed) extractedNames.add(name);
  return atomOf({ ...usual, ...others, property, footprint, slot, text }, Number(level));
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

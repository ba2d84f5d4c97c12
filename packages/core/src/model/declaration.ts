/** Stands for the atom's class in a selector. Printed CSS never holds a line break. */
export const CLASS_SLOT = '\n';

/** What a type selector, a class and an id each add to a specificity. */
export const WEIGHTS = { type: 1, class: 1e4, id: 1e8 };

/** The elements that a selector can style. */
export interface Reach {
  /** The element that has the atom's class. */
  readonly self: boolean;
  /** Its descendants, siblings and ancestors: any of them, or those whose tag is in these groups. */
  readonly others: 'any' | readonly number[];
}

/** One complex selector, ready for an atom's class and level. */
export interface Selector {
  /** Everything before the pseudo-element, with `CLASS_SLOT` where the atom's class goes. */
  readonly lead: string;
  /** The pseudo-element and what follows it, or nothing. */
  readonly tail: string;
  /** The sum of its `WEIGHTS`. */
  readonly specificity: number;
  readonly reach: Reach;
  /** Equal for two selectors that may style the same part of an element. */
  readonly box: string;
  /** In `@scope`: the selectors of the root. It wins a tie with one whose root is further, or none. */
  readonly root?: string | undefined;
}

/** The selector `&`. */
export const PLAIN_SELECTOR: Selector = {
  lead: CLASS_SLOT,
  tail: '',
  specificity: /* @__PURE__ */ (() => WEIGHTS.class)(),
  reach: { self: true, others: [] },
  box: '',
};

/** The longhands that a property can set, described by the stems and sides of their names. */
export interface Footprint {
  /** Names with no vendor or sides, each word set between dashes: `-border-color-`. */
  readonly stems: readonly string[];
  /** The physical side, corner or axis it keeps to (`top`, `top,left`, `width`), or `''`. */
  readonly physical: string;
  /** The flow-relative axis or side it keeps to (`inline`, `block-end`), or `''`. */
  readonly logical: string;
  /** A bit for the family of each stem. Two that share none cannot overlap. */
  readonly families: number;
}

/** Places the rules of a front end whose cascade depends on their order. */
export interface OrderedSheet {
  insert(rule: object, container: Node, nonce: string | undefined): void;
  /** The text of some rules, of any kind, for a page that has `sent` before it. */
  print(rules: readonly Rule[], sent?: readonly Rule[]): string;
}

/** One line of CSS that is right wherever it stands in a style sheet, unless it has a `sheet`. */
export interface Rule {
  readonly name: string;
  readonly css: string;
  readonly sheet?: OrderedSheet | undefined;
}

export interface Declaration {
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[];
  readonly selector: Selector;
  readonly property: string;
  readonly footprint: Footprint;
  /** `property:value`, with fallbacks and vendor forms in front. */
  readonly text: string;
  readonly isImportant: boolean;
  /** A key for its conditions, selector and property. It replaces an earlier one in its slot. */
  readonly slot: string;
  /** The one of its conditions that is its system's layer. */
  readonly layer?: string | undefined;
  /** For one from a file: the number of its top-level rule. */
  readonly position?: number | undefined;
  /** Under written order: the level that puts it above the earlier rules of its sheet. */
  readonly lowestLevel?: number | undefined;
  /** The token, keyframes and layer rules that it relies on. */
  readonly needs?: readonly Rule[];
  /** The short class that the compiler gave it. A copy that applies elsewhere must not keep it. */
  readonly className?: string | undefined;
}

/** At-rules that all hold. With none, the range is everywhere. */
export type Range = readonly string[];

export function reachesOthers({ others }: Reach): boolean {
  return others === 'any' || others.length > 0;
}

export function slotOf(conditions: Range, { lead, tail }: Selector, property: string): string {
  return `${conditions.join('{')}{${lead}${tail}{${property}`;
}

/** A declaration that applies only in a range. */
export function within(range: Range, declaration: Declaration): Declaration {
  return range.length
    ? {
        ...declaration,
        conditions: [...range, ...declaration.conditions],
        slot: `${range.join('{')}{${declaration.slot}`,
        className: undefined,
      }
    : declaration;
}

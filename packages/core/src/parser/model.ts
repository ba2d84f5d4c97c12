import type { Data, Trail } from '../data';
import type { Footprint } from '../properties/contention';

/** The element that has the atom's class. */
export const SELF = 1;
/** Its descendants, siblings and ancestors: fifteen more bits. Each tag name has one of them. */
export const OTHERS = 0xfffe;

/** One complex selector, ready for an atom's class and level. */
export interface Selector {
  /** Everything before the pseudo-element, with `CLASS_SLOT` where the atom's class goes. */
  readonly lead: string;
  /** The pseudo-element and what follows it, or nothing. */
  readonly tail: string;
  /** Ids, classes and types in one number, in which a type selector counts 1. */
  readonly specificity: number;
  /** The elements that it can style: `SELF`, `OTHERS` or both. */
  readonly reach: number;
  /** Equal for two selectors that may style the same part of an element. */
  readonly box: string;
}

/** One line of CSS that is right wherever it stands in a style sheet. */
export interface Rule {
  readonly name: string;
  readonly css: string;
  /** For an atom: what it declares, so that its class can be merged again. */
  readonly declaration?: Declaration;
  readonly level?: number;
  /** For an atom: the one that was rendered from its declaration before it. */
  readonly sibling?: Rule | undefined;
  /** Stands for the store that took it last. */
  stamp?: object | undefined;
}

export interface Declaration {
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[];
  readonly selector: Selector;
  readonly footprint: Footprint;
  /** `property:value`, with fallbacks and vendor forms in front. */
  readonly text: string;
  readonly isImportant: boolean;
  /** Conditions, selector and property. A declaration replaces an earlier one in the same slot. */
  readonly slot: string;
  /** The token and keyframes rules that it refers to. */
  readonly needs?: readonly Rule[];
  /** The last atom that was rendered from it, or from the declaration that it is a copy of. */
  atom?: Rule;
}

/** One `name:value` part of a variant key. */
export interface Term {
  readonly name: string;
  readonly values: readonly string[];
  readonly isNegated: boolean;
}

/** An element's base styles, or one of its variant blocks. */
export interface ParsedBlock {
  /** The block is active when all of them hold. */
  readonly terms: readonly Term[];
  readonly declarations: Declaration[];
  /** Outside class names and markers. */
  readonly classes: string[];
  /** The class that names this block in the inspector. Only development has it. */
  readonly label?: string | false;
  /** The values that its whole sheet knows, by variant. Only development has them. */
  known?: ReadonlyMap<string, ReadonlySet<string>>;
}

export interface ParsedElement {
  /** In cascade order: base, single variants, compound variants. */
  readonly blocks: readonly ParsedBlock[];
  /** The names of the variants that its terms read. */
  readonly variantNames: readonly string[];
  readonly defaults: Data;
  /** Writes out the conditions that its system names in a responsive choice. */
  readonly spell?: ((choice: Data, variant: string) => Data) | undefined;
  /** The engine's past results for calls that start with it. A copy must not take them along. */
  memo?: Trail<ParsedElement> | undefined;
  /** Tidies the outside classes of any call that has this element. */
  readonly tidy?: (classNames: string[]) => string[];
  /** Picks the active blocks in place of the resolver, for an element that is made of others. Its
   * `blocks` then list all that it may pick from. */
  readonly select?: (selection: Data) => ParsedBlock[];
}

export type ParsedSheet = ReadonlyMap<string, ParsedElement>;

/** Characters in one value: room for a large data URL. */
export const MAX_VALUE_LENGTH = 1_000_000;

/** Characters in a query, or in a selector once its nesting is written out. */
export const MAX_SELECTOR_LENGTH = 4000;

/** Selectors that nested lists may multiply into. */
export const MAX_SELECTORS = 256;

/** Keys on the way from an element to a declaration. A cyclic object ends here too. */
export const MAX_DEPTH = 32;

/** Declarations and nested blocks in one element, counted once for each selector they have. */
export const MAX_ENTRIES = 10_000;

/** Characters of CSS in one element: selectors, queries and values, counted for each declaration. */
export const MAX_ELEMENT_LENGTH = 10_000_000;

/** Brackets inside one another. */
export const MAX_BRACKET_DEPTH = 128;

/** Conditions in one responsive choice. */
export const MAX_STEPS = 64;

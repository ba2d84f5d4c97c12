import { MAX_ELEMENT_LENGTH } from '@atomsheet/core/common';

/** Characters in one template, one call of `utilities()` or one file. */
export const MAX_TEXT_LENGTH = MAX_ELEMENT_LENGTH;

/** Tokens in such a text. */
export const MAX_TOKENS = 1_000_000;

/** Declarations and blocks in such a text, with all that it interpolates or multiplies into. */
export const MAX_STATEMENTS = 100_000;

/** Interpolations in a template, or assets in a file. A hole has four digits. */
export const MAX_HOLES = 9999;

/** Characters in all the selectors and queries of a file, once its nesting is written out. */
export const MAX_FILE_SELECTOR_LENGTH = 2_000_000;

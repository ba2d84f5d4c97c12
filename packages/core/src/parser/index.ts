// What the other workspaces need of the parser. None of it is public.
export { type Expand, expectData, parseBlock } from './block';
export { hyphenate, parseBody, variableName } from './declaration';
export { createScope, declare, ELEMENT_SCOPE, MAY_NEED_MARKER, nestScope } from './scope';
export { identify, parseSheet, toData } from './sheet';
export type { Block, BlockHints, ClassNames, CustomValue } from './types/block';
export type { CheckedAtRule, CheckedBlock } from './types/check';
export type { Checked, CheckedElements, ElementHints } from './types/elements';
export type { InferShape } from './types/inference';
export type { PlainCss } from './types/vocabulary';
export { parseVariantKey } from './variants';
export { createSheet, helpers } from '../plain-sheet';

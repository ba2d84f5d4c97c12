// What the other workspaces need of the parser. None of it is public.
export { type ElementContext, type Expand, expectData, parseBlock, spend } from './block';
export { parseBody, propertyName, variableName } from './declaration';
export { isElementName } from './known-names';
export { nest, type Nesting } from './nest';
export {
  AMPERSAND,
  ampersandsIn,
  isCombinator,
  nestSelectors,
  replaceTokens,
  type Source,
} from './nesting';
export { createScope, declare, ELEMENT_SCOPE, nestScope, type Scope } from './scope';
export { identify, toData } from './sheet';
export { pseudoElementIn, specificityOf } from './specificity';
export type {
  Block,
  BlockHints,
  ClassNames,
  ConditionKey,
  CustomValue,
  Skipped,
} from './types/block';
export type { CheckedAtRule, CheckedBlock } from './types/check';
export type { Checked, CheckedElements, ElementHints, Uninferred } from './types/elements';
export type { InferShape } from './types/inference';
export type { TokenErrors } from './types/token-errors';
export type { IsComputed } from './types/variant-key';
export type { PlainCss } from './types/vocabulary';
export { parseVariantKey } from './variants';
export { createSheet, helpers, readSheet } from '../plain-sheet';

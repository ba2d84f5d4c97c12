// What the other workspaces need from the core. None of it is public.
export { cached, childOf, type Data, entriesOf, isData } from './data';
export { DEV } from './development';
export { defaultEngine } from './engine/default';
export { type EngineState, stateOf } from './engine/engine';
export { refuse } from './error';
export { hash } from './hash';
export { suggest } from './nearest';
export { expectData } from './parser/block';
export type { Declaration, ParsedElement, ParsedSheet, Rule, Term } from './parser/model';
export { CLASS_SLOT } from './parser/selector';
export { LABEL_PREFIX, toData } from './parser/sheet';
export { parseVariantKey } from './parser/variants';
export { layerElements } from './resolver/layers';
export { initialOf } from './resolver/responsive';
export { choiceOf, holds } from './resolver/selection';
export {
  type CreateSheet,
  createSheet,
  type SheetSource,
  sourceOf,
  type Surroundings,
} from './sheet';
export type { GlobalSource } from './system/global-styles';
export { bestFor } from './system/guards';
export { outsideText } from './system/references';
export type { SwitchState } from './system/switch';
export type { ThemeState } from './system/theme';
export { STYLE_ATTRIBUTE } from './target/document';
export { GLOBAL_ATTRIBUTE } from './target/globals';
export type { Block, BlockHints, ClassNames } from './types/block';
export type { CheckedBlock } from './types/check';
export type { Checked } from './types/factory';
export type { Responsive } from './types/selection';
export type { InferShape, ShapeOf, SheetShape, Spelt } from './types/sheet';
export type { HelpersOf, WordsOf } from './types/system';
export { createCx } from './engine/cx';
export type { Store } from './engine/store';
export { footprintOf } from './properties/contention';
export { atomOf } from './renderer/atom';
export { addGlobal, type GlobalBlock } from './engine/globals';
export { sharedRules } from './engine/shared';
export { shareBlock, shareRule, takeShared } from './engine/sharing';
export { createStore } from './engine/store';
export { warnIfAtom } from './engine/warnings';
export { parseBlock } from './parser/block';
export { hyphenate, parseBody } from './parser/declaration';
export { MAX_DEPTH, MAX_SELECTORS } from './parser/limits';
export type { ParsedBlock } from './parser/model';
export { clean, print, readList } from './parser/syntax';
export { wrap } from './renderer/atom';
export { type Rendered, renderClasses } from './renderer/classes';
export { resolveLevels } from './resolver/levels';
export { within } from './resolver/responsive';
export { setServerEngine } from './engine/default';
export { parseCondition } from './parser/condition';
export { contend, levelOver, lowestLevel } from './resolver/levels';
export { activeBlocks } from './resolver/selection';
export { extractedNames } from './target/extracted';
export { nestThemes, systemOf, wrapperSheet } from './system/theme-scope';
export type { Trail } from './data';
export { descend, resultOf } from './engine/memo';
export { nestScope } from './parser/scope';
export { ELEMENT_SCOPE } from './parser/sheet';
export { valuesOf, variantsOf } from './parser/variants';

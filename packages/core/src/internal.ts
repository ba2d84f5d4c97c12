// What the other workspaces need from the core. None of it is public.
export { cached, childOf, type Data, entriesOf, isData, remember, type Trail } from './data';
export { DEV } from './development';
export { createCx } from './engine/cx';
export { defaultEngine, setServerEngine } from './engine/default';
export { addGlobal, type GlobalBlock } from './engine/globals';
export { makeKnown } from './engine/known-atoms';
export { descend, resultOf } from './engine/memo';
export { share, type Shared, takeShared } from './engine/sharing';
export { applyTheme, createState, type EngineState, stateOf } from './engine/state';
export { createStore, type Store } from './engine/store';
export { type Path, refuse } from './error';
export { hash } from './hash';
export { suggest } from './nearest';
export { expectData } from './parser/block';
export { parseCondition } from './parser/condition';
export { hyphenate, parseBody } from './parser/declaration';
export { MAX_DEPTH, MAX_SELECTORS } from './parser/limits';
export type {
  Declaration,
  ParsedBlock,
  ParsedElement,
  ParsedSheet,
  Rule,
  Term,
} from './parser/model';
export { declare, ELEMENT_SCOPE, MAY_NEED_MARKER, nestScope } from './parser/scope';
export { CLASS_SLOT } from './parser/selector';
export { LABEL_PREFIX, toData } from './parser/sheet';
export { clean, print, readList } from './parser/syntax';
export { parseVariantKey, valuesOf, variantsOf } from './parser/variants';
export { footprintOf } from './properties/contention';
export { atomNamesIn, atomOf, isAtomName, wrap } from './renderer/atom';
export { renderClasses, type Rendered } from './renderer/classes';
export { layerElements } from './resolver/layers';
export { contend, levelOver, resolveLevels } from './resolver/levels';
export { initialOf, within } from './resolver/responsive';
export { activeBlocks, choiceOf, holds } from './resolver/selection';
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
export { nestThemes, systemOf, wrapperClassOf, wrapperSheet } from './system/theme-scope';
export { STYLE_ATTRIBUTE } from './target/document';
export { extractedNames } from './target/extracted';
export { GLOBAL_ATTRIBUTE } from './target/globals';
export type { Block, BlockHints, ClassNames } from './types/block';
export type { CheckedBlock } from './types/check';
export type { Checked } from './types/factory';
export type { Responsive } from './types/selection';
export type { InferShape, ShapeOf, Spelt } from './types/sheet';
export type { HelpersOf, WordsOf } from './types/system';

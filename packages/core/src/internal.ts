// What the other workspaces need to run a model. None of it is public.
export { atomFinders } from './engine/class-string';
export type { ResponsiveOf } from './engine/cx-types';
export { createCx } from './engine/cx';
export { defaultEngine, serverEngines } from './engine/default';
export { stateOf } from './engine/engine';
export { addGlobal, type GlobalBlock } from './engine/globals';
export { descend, resultOf } from './engine/memo';
export {
  type CreateSheet,
  type Helpers,
  type ShapeOf,
  type SheetOptions,
  type SheetSource,
  sourceOf,
  toSheet,
} from './engine/sheet';
export { applyTheme, createState, type EngineState } from './engine/state';
export { createStore, type Store } from './engine/store';
export { suppliers, takeSupplied } from './engine/suppliers';
export type { Applicable, Surroundings } from './engine/theme';
export { footprintOf, overlap } from './properties/contention';
export { type Atom, atomNamesIn, atomOf, isAtom, templateOf, wrap } from './renderer/atom';
export type { Rendered } from './renderer/classes';
export { forEachAtom } from './renderer/every-atom';
export { canMeet, clash } from './resolver/contention';
export { layerElements } from './resolver/layers';
export { isSettled } from './resolver/level-bounds';
export { lowestLevelOf, resolveLevels } from './resolver/levels';
export type { Resolvable, ResolvableSheet } from './resolver/resolvable';
export { activeBlocks, choiceOf, holds } from './resolver/selection';
export { initialOf, stepsOf } from './resolver/steps';

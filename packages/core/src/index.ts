// The core's share of the public API. `packages/main` joins it with the system's.
export type { Cx, VariantProps } from './engine/cx-types';
export { createEngine, type Engine, type EngineOptions } from './engine/engine';
export type { Sheet } from './engine/sheet';
export type { RenderOptions, Theme, ThemeSwitch } from './engine/theme';
export { AtomsheetError } from './error';
export { createComponentStyles } from './plain-sheet';

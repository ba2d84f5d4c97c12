export { createEngine, type Engine, type EngineOptions } from './engine/engine';
export { AtomsheetError } from './error';
export { createComponentStyles } from './sheet';
export type { Block, Cx, Sheet, VariantProps } from './types';
export { createThemeSwitch } from './system/switch';
export { createSystem } from './system/system';
export { variables } from './system/variables';

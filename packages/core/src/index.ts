export { createEngine, type EngineOptions } from './engine/engine';
export { AtomsheetError } from './error';
export { createComponentStyles } from './sheet';
export { createThemeSwitch } from './system/switch';
export { createSystem } from './system/system';
export { variables } from './system/variables';
export type {
  Block,
  Cx,
  Engine,
  Flip,
  Keyframes,
  RenderOptions,
  Sheet,
  System,
  Theme,
  ThemeStyles,
  ThemeSwitch,
  VariantProps,
} from './types';

// Declaration files need these names for a user's exported sheets and system functions.
export type {
  CreateKeyframes,
  CreateSystemSheet,
  CreateTheme,
  CreateThemeStyles,
  SystemSheet,
} from './types';

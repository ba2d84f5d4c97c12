export type { Engine } from './engine';
export type { CreateComponentStyles, Helpers } from './factory';
export type { Cx, VariantProps } from './selection';
export type { Sheet } from './sheet';
export type {
  CreateKeyframes,
  CreateSystem,
  CreateSystemSheet,
  CreateTheme,
  CreateThemeStyles,
  Flip,
  Keyframes,
  SharedBlock as Block,
  System,
  SystemSheet,
  ThemeStyles,
} from './system';
export type { RenderOptions, Theme, ThemeSwitch } from './theme';

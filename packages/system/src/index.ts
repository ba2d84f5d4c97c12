// The system's share of the public API. `packages/main` joins it with the core's.
export type { Keyframes } from './tokens/animations';
export type { ThemeStyles } from './global-styles/types';
export type { Flip } from './settings';
export { createSystem, type SharedBlock as Block, type System } from './system';
export { createThemeSwitch } from './themes/switch';
export { variables } from './tokens/variables';

// Declaration files need these names for a user's exported sheets and system functions.
export type { CreateKeyframes } from './global-styles/keyframes';
export type { CreateThemeStyles } from './global-styles/types';
export type { CreateSystemSheet, SystemSheet } from './sheets/types';
export type { CreateTheme } from './themes/theme';

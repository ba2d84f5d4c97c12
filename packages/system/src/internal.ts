// What the other workspaces need from the system. None of it is public.
export type { HelpersOf } from './dialect/helpers';
export type { WordsOf } from './dialect/words';
export { type GlobalSource, globalSourceOf } from './global-styles/global-styles';
export { checkKey, themeScript } from './themes/choice';
export { bestFor } from './themes/guards';
export { nestThemes, systemOf, wrapperClassOf, wrapperSheet } from './themes/scope';
export { type SwitchState, type ThemeOrSwitch, themesIn } from './themes/switch';
export type { ThemeState } from './themes/theme';

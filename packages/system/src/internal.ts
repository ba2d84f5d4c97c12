// What the other workspaces need from the system. None of it is public.
export type { HelpersOf } from './dialect/helpers';
export type { WordsOf } from './dialect/words';
export { createFamily, rulesInScopes, type ThemeScope } from './family';
export {
  type GlobalSource,
  globalSourceOf,
  mountable,
  type PrintedGlobals,
} from './global-styles/mount';
export type { ParsedGlobals } from './global-styles/parse';
export { isPrecompiled, type Precompiled } from './precompiled';
export type { TokenSet } from './root';
export { SETTINGS, type Settings, settingsOf } from './settings';
export { withPrefixedClasses } from './sheets/class-variants';
export { dress } from './sheets/dress';
export { joinSheets } from './sheets/switched';
export { checkKey, themeScript } from './themes/choice';
export { bestFor } from './themes/guards';
export { perTheme, themeIn } from './themes/per-theme';
export { rulesUnderThemes } from './themes/print';
export { nestThemes, systemOf, wrapperClassOf, wrapperSheet } from './themes/scope';
export { type SwitchState, type ThemeOrSwitch, themesIn } from './themes/switch';
export type { ThemeState } from './themes/theme';
export { type Animation, keyframesOf, type KeyframesValue } from './tokens/animations';
export { type Listed, listTable } from './tokens/print';
export { expressionOf, type Reference, variableOf } from './tokens/references';
export { resolveTokens } from './tokens/values';

// What the other workspaces need from the core. None of it is public.
export { defaultEngine } from './engine/default';
export { STYLE_ATTRIBUTE } from './target/document';
export { stateOf } from './engine/engine';
export { sourceOf, type Surroundings } from './sheet';
export type { GlobalSource } from './system/global-styles';
export { bestFor } from './system/guards';
export { outsideText } from './system/references';
export type { SwitchState } from './system/switch';
export type { ThemeState } from './system/theme';
export { GLOBAL_ATTRIBUTE } from './target/globals';

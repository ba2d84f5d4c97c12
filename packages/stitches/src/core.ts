import { instanceFor, type Options, readyMade, readyMadeCss, withTypes } from './instance';
import type { CreateCoreStitches, Stitches } from './types/stitches';

export { type DefaultThemeMap, defaultThemeMap } from './theme-map';
export type * from './types/public';
export type { CreateCoreStitches as CreateStitches };

export const createStitches: CreateCoreStitches = (options) =>
  withTypes(instanceFor(options as Options).members);

export const createTheme: Stitches['createTheme'] = /* @__PURE__ */ readyMade('createTheme');
export const css: Stitches['css'] = readyMadeCss;
export const globalCss: Stitches['globalCss'] = /* @__PURE__ */ readyMade('globalCss');
export const keyframes: Stitches['keyframes'] = /* @__PURE__ */ readyMade('keyframes');

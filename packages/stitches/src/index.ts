import { instanceFor, type Options, readyMade, readyMadeCss, withTypes } from './instance';
import { createStyledComponent } from './styled';
import type { CreateStitches, ReactStitches } from './types/styled';
import { configurable } from './with-config';

export { type DefaultThemeMap, defaultThemeMap } from './theme-map';
export type * from './types/public';
export type { CreateStitches, ReactStitches, StyledComponent } from './types/styled';

export const createStitches: CreateStitches = (options) => {
  const instance = instanceFor(options as Options);
  return withTypes({
    ...instance.members,
    styled: configurable((args, settings) => createStyledComponent(instance, args, settings)),
  });
};

export const createTheme: ReactStitches['createTheme'] = /* @__PURE__ */ readyMade('createTheme');
export const css: ReactStitches['css'] = readyMadeCss;
export const globalCss: ReactStitches['globalCss'] = /* @__PURE__ */ readyMade('globalCss');
export const keyframes: ReactStitches['keyframes'] = /* @__PURE__ */ readyMade('keyframes');
export const styled = /* @__PURE__ */ configurable((args, settings) =>
  createStyledComponent(instanceFor(), args, settings),
) as ReactStitches['styled'];

import { instanceFor, type Options, readyMade, withTypes } from './instance';
import { createStyledComponent } from './styled';
import type { CreateStitches, ReactStitches } from './types/styled';

export { type DefaultThemeMap, defaultThemeMap } from './theme-map';
export type * from './types/public';
export type { CreateStitches, ReactStitches, StyledComponent } from './types/styled';

export const createStitches: CreateStitches = (options) => {
  const instance = instanceFor(options as Options);
  return withTypes({
    ...instance.members,
    styled: (...args: unknown[]) => createStyledComponent(instance, args),
  });
};

export const createTheme: ReactStitches['createTheme'] = /* @__PURE__ */ readyMade('createTheme');
export const css: ReactStitches['css'] = /* @__PURE__ */ readyMade('css');
export const globalCss: ReactStitches['globalCss'] = /* @__PURE__ */ readyMade('globalCss');
export const keyframes: ReactStitches['keyframes'] = /* @__PURE__ */ readyMade('keyframes');
export const styled = ((...args: unknown[]) =>
  createStyledComponent(instanceFor(), args)) as ReactStitches['styled'];

import { createComponentStyles } from '@atomsheet/core';
import type { EngineState, Surroundings } from '@atomsheet/core/internal';
import type { ThemeState } from './theme';

type Themes = NonNullable<Surroundings['themes']>;

/** Keeps the element that carries a theme's class out of the layout. */
export const wrapperSheet = /* @__PURE__ */ createComponentStyles(() => ({
  theme: { display: 'contents' },
}));

export function wrapperClassOf(engine: EngineState): string {
  return engine.render(wrapperSheet)('theme');
}

export function systemOf(theme: unknown): ThemeState['settings'] {
  return (theme as ThemeState).settings;
}

/** The themes inside a provider: its own first, and the nearest of each other system. */
export function nestThemes(theme: Themes[number], outer: Themes = []): Themes {
  return theme ? [theme, ...outer.filter((each) => systemOf(each) !== systemOf(theme))] : outer;
}

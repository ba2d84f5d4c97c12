import type { Data } from '@atomsheet/core/common';
import type { Surroundings } from '@atomsheet/core/internal';
import { type ThemeOrSwitch, themesIn } from '@atomsheet/system/internal';
import * as React from 'react';
import { fillIn } from './styled/props';
import { ThemeContext, ThemelessContext } from './surroundings';
import { useCurrent } from './use-theme';

/** The surroundings of a component. It follows the theme only if the theme can change it. */
export function useSurroundings(names: readonly string[], isThemed: boolean): Surroundings {
  const { restyled } = React.useContext(ThemelessContext);
  const isRestyled = names.some((name) => restyled?.some((known) => known.has(name)));
  return React.useContext(isThemed || isRestyled ? ThemeContext : ThemelessContext);
}

/** The default props that the nearest theme with any gives to a named component. */
export function useThemeDefaults(name: string, surroundings: Surroundings): Data[] {
  const hasDefaults = (theme: ThemeOrSwitch | undefined): boolean =>
    theme && 'guards' in theme
      ? theme.themes.some(hasDefaults)
      : !!theme?.components.get(name)?.some((component) => component.defaultProps);

  const theme = useCurrent(themesIn(surroundings).find(hasDefaults));
  return (theme?.components.get(name) ?? []).map((each) => (each.defaultProps ?? {}) as Data);
}

/** Fills in the props that the theme's `components[name].defaultProps` has and the caller left out. */
export function useThemeProps<Props extends object>(name: string, props: Props): Props {
  return fillIn(props as Data, useThemeDefaults(name, useSurroundings([name], false))) as Props;
}

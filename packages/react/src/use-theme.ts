import type { Theme } from '@atomsheet/core';
import { bestFor, type ThemeOrSwitch, themesIn, type ThemeState } from '@atomsheet/system/internal';
import * as React from 'react';
import { ThemeContext } from './surroundings';

const neverChanges = (): (() => void) => () => {};

/**
 * A theme as it is, or the current one of a switch. A server cannot know that, so it and the
 * hydrating render get the theme for a visitor with no preferences.
 */
export function useCurrent(theme: ThemeOrSwitch | undefined): ThemeState | undefined {
  const isSwitch = theme && 'guards' in theme;
  return React.useSyncExternalStore(
    isSwitch ? theme.subscribe : neverChanges,
    () => (isSwitch ? theme.current : theme),
    () => (isSwitch ? bestFor(theme.themes) : theme),
  );
}

/** The nearest theme. Under a switch it is the one that shows now. */
export function useTheme(): Theme | undefined {
  const [nearest] = themesIn(React.useContext(ThemeContext));
  return useCurrent(nearest);
}

import type { Theme } from '@atomsheet/core';
import { bestFor, type SwitchState, type ThemeState } from '@atomsheet/core/internal';
import * as React from 'react';
import { ThemeContext } from './surroundings';

const neverChanges = (): (() => void) => () => {};

/**
 * The nearest theme. Under a switch it is the current one; a server cannot know that, so it and the
 * hydrating render get the theme for a visitor with no preferences.
 */
export function useTheme(): Theme | undefined {
  const nearest = React.useContext(ThemeContext).themes?.[0] as
    ThemeState | SwitchState | undefined;
  const isSwitch = nearest && 'guards' in nearest;

  return React.useSyncExternalStore(
    isSwitch ? nearest.subscribe : neverChanges,
    () => (isSwitch ? nearest.current : nearest),
    () => (isSwitch ? bestFor(nearest.themes) : nearest),
  ) as Theme | undefined;
}

'use client';

import type { Direction } from '@aesthetic/types';
import type { Theme, ThemeSwitch } from '@atomsheet/core';
import { applyTheme } from '@atomsheet/core/internal';
import { nestThemes, systemOf, wrapperClassOf } from '@atomsheet/system/internal';
import * as React from 'react';
import { useEngine } from './provider';
import { ThemeContext, ThemelessContext } from './surroundings';

export interface ThemeProviderProps {
  /** Without one, the surrounding themes are applied again, as a portal needs. */
  theme?: Theme | ThemeSwitch | undefined;
  direction?: Direction | undefined;
  /** The wrapper element. The default is a `div`. */
  as?: React.ElementType | undefined;
  /** Classes for the wrapper. Without any, it has `display: contents`. */
  className?: string | undefined;
  children?: React.ReactNode;
}

/** Applies a theme, a direction or both to a subtree. */
export function ThemeProvider(props: ThemeProviderProps): React.ReactElement {
  const engine = useEngine();
  const outer = React.useContext(ThemeContext);
  const { theme, direction = outer.direction, as = 'div', className, children } = props;

  const themes = React.useMemo(() => nestThemes(theme, outer.themes), [theme, outer.themes]);
  const themeClasses = themes.map((each) => applyTheme(engine, each));

  // A theme that was loaded late may restyle sheets that no theme changed before. They look again.
  const restyled = themes.map((each) => systemOf(each).restyled);
  const version = restyled.map((names) => names.size).join();
  const withThemes = React.useMemo(() => ({ themes, direction }), [themes, direction]);
  const withoutThemes = React.useMemo(() => ({ direction, restyled }), [direction, version]);

  return React.createElement(
    as,
    {
      className: [...themeClasses, className ?? wrapperClassOf(engine)].join(' '),
      dir: direction === 'neutral' ? undefined : direction,
    },
    React.createElement(
      ThemeContext.Provider,
      { value: withThemes },
      React.createElement(ThemelessContext.Provider, { value: withoutThemes }, children),
    ),
  );
}

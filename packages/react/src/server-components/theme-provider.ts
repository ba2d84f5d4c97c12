import { applyTheme, createState } from '@atomsheet/core/internal';
import { wrapperClassOf } from '@atomsheet/system/internal';
import * as React from 'react';
import { ThemeProvider as ClientThemeProvider, type ThemeProviderProps } from '../theme-provider';
import { carry, isClientReference } from './boundary';
import { encode } from './wire';

/**
 * A theme from a `'use client'` module goes to the client's provider. Any other cannot leave the
 * server, so only its variables are applied.
 */
export function ThemeProvider(props: ThemeProviderProps): React.ReactElement {
  const { theme, direction, as = 'div', className, children } = props;
  if (!theme || isClientReference(theme)) return React.createElement(ClientThemeProvider, props);

  const engine = createState(null);
  const classes = `${applyTheme(engine, theme)} ${className ?? wrapperClassOf(engine)}`;
  const wire = encode(engine.store.rules.values(), typeof as !== 'string');
  const element = carry(as, { className: classes, children }, wire);
  return direction ? React.createElement(ClientThemeProvider, { direction }, element) : element;
}

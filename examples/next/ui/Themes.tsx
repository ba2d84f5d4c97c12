'use client';

import { ThemeProvider, useTheme, useThemeStyles } from 'atomsheet/react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { createThemeStyles, themes } from './system';

const page = createThemeStyles(
  () => ({ body: { margin: 0, background: '$page', color: '$text', fontFamily: 'system-ui' } }),
  { name: 'page' },
);

const links = createThemeStyles(() => ({ a: { color: '$brand' } }), { name: 'links' });

export function Themes({ children }: { children: ReactNode }) {
  useThemeStyles(page);
  useThemeStyles(links);
  return <ThemeProvider theme={themes}>{children}</ThemeProvider>;
}

export function ThemeToggle() {
  const other = useTheme()?.name === 'dark' ? 'light' : 'dark';
  return (
    <Button id="toggle" onClick={() => themes.set(other)}>
      Switch theme
    </Button>
  );
}

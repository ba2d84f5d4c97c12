import { createSystem } from 'atomsheet';
import { createStyled } from 'atomsheet/react';
import { css } from 'atomsheet/text';

const system = createSystem({
  tokens: {
    colors: { page: '#ffffff', text: '#1c1b22', brand: '#4338ca' },
    space: { 1: 4, 2: 8, 3: 16 },
  },
  media: { md: '(min-width: 700px)' },
});

export const { createComponentStyles, keyframes } = system;
export const styled = createStyled(system);

export const light = system.createTheme('light');
export const dark = system.createTheme('dark', {
  scheme: 'dark',
  tokens: { colors: { page: '#16151c', text: '#f1f0f7', brand: '#a5b4fc' } },
});

export const page = system.createThemeStyles(
  () => css`
    body {
      margin: 0;
      font-family: system-ui;
    }
  `,
);

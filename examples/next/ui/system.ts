import { createSystem, createThemeSwitch } from 'atomsheet';
import { createStyled } from 'atomsheet/react';

export const system = createSystem({
  tokens: {
    colors: { page: '#ffffff', text: '#1c1b22', brand: '#4338ca', line: '#d4d4dc' },
    space: { 1: 4, 2: 8, 3: 16, 4: 24 },
  },
  media: { md: '(min-width: 700px)' },
});

export const { createComponentStyles, createThemeStyles } = system;
export const styled = createStyled(system);

export const light = system.createTheme('light');
export const dark = system.createTheme('dark', {
  scheme: 'dark',
  tokens: { colors: { page: '#16151c', text: '#f1f0f7', brand: '#a5b4fc', line: '#3a3946' } },
});
export const themes = createThemeSwitch([light, dark]);

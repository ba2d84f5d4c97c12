import { createSystem, createThemeSwitch } from 'atomsheet';

export const system = createSystem({
  prefix: 'ui',
  tokens: {
    colors: {
      page: '#f5f6fa',
      surface: '#ffffff',
      sunken: '#eef0f7',
      line: '#d9ddea',
      edge: '#7b849c',
      text: '#171b2b',
      muted: '#515a72',
      brand: '#4338ca',
      danger: '#be123c',
      onAccent: '#ffffff',
      focus: '$brand',
    },
    space: { 0: 0, 1: 4, 2: 8, 3: 12, 4: 16, 5: 24, 6: 40 },
    radii: { sm: 8, md: 14, full: 999 },
    fontSizes: { sm: 13, md: 15, lg: 18, xl: 34 },
    shadows: { card: '0 1px 2px #10142a0f', float: '0 16px 40px #10142a40' },
  },
  media: { md: '(min-width: 760px)', calm: '(prefers-reduced-motion: reduce)' },
  mixins: { focusRing: { ':focus-visible': { outline: '2px solid $focus', outlineOffset: 2 } } },
});

const light = system.createTheme('light');
export const dark = system.createTheme('dark', {
  scheme: 'dark',
  tokens: {
    colors: {
      page: '#0e1019',
      surface: '#181b29',
      sunken: '#23273a',
      line: '#2f344b',
      text: '#eceef8',
      muted: '#a6adc4',
      brand: '#a5b4fc',
      danger: '#fda4af',
      onAccent: '#0e1019',
    },
  },
});
const contrast = system.createTheme('contrast', {
  extends: dark,
  contrast: 'high',
  tokens: {
    colors: {
      page: '#000',
      surface: '#000',
      line: '#fff',
      edge: '#fff',
      text: '#fff',
      muted: '#fff',
      brand: '#ffe600',
    },
  },
});

export const themeSwitch = createThemeSwitch([light, dark, contrast]);

export const globalStyles = system.createThemeStyles(() => ({
  '*': { boxSizing: 'border-box' },
  body: {
    margin: 0,
    background: '$page',
    color: '$text',
    font: '15px/1.5 Inter, system-ui, sans-serif',
  },
  'h1, h2, p, pre': { margin: 0 },
}));

import { createSystem, createThemeSwitch } from 'atomsheet';
// Written by: atomsheet tokens design/gallery.resolver.json --out tokens.ts
import { mixins, themes, tokens } from './tokens';

export const system = createSystem({
  prefix: 'ui',
  tokens,
  media: { md: '(min-width: 760px)', calm: '(prefers-reduced-motion: reduce)' },
  mixins: {
    ...mixins,
    focusRing: { ':focus-visible': { outline: '2px solid $focus', outlineOffset: 2 } },
  },
});

const light = system.createTheme('light', themes.light);
export const dark = system.createTheme('dark', themes.dark);
const contrast = system.createTheme('contrast', themes['dark-high-contrast']);

export const themeSwitch = createThemeSwitch([light, dark, contrast]);

export const globalStyles = system.createThemeStyles((css) => ({
  '*': { boxSizing: 'border-box' },
  body: {
    ...css.mixin('body'),
    margin: 0,
    background: '$page',
    color: '$text',
  },
  'h1, h2, p, pre': { margin: 0 },
}));

import path from 'node:path';
import { createFolder, INSTALL_TIMEOUT, installedProject, ROOT, run } from '../support/package';

const LIBRARY = `
  import { createComponentStyles as createPlain, createSystem, createThemeSwitch } from 'atomsheet';
  import { createStyled, styled as plain, withSlots } from 'atomsheet/react';
  import { flip } from 'atomsheet/rtl';
  import { readableCss } from 'atomsheet/testing';
  import { createStitches, type PropertyValue } from 'atomsheet/stitches';
  import { type ComponentProps, forwardRef } from 'react';

  export const old = createStitches({ theme: { space: { 1: 1 } }, utils: { m: (value: PropertyValue<'margin'>) => ({ margin: value }) } });
  export const { styled: oldStyled, css: oldCss, theme: oldTheme, createTheme: oldCreateTheme, globalCss, keyframes: oldKeyframes, config } = old;
  export const Old = oldStyled('a', { m: '$1', variants: { on: { true: {} } } });
  export const oldClass = oldCss({ variants: { on: { true: {} } } });
  export const system = createSystem({ tokens: { colors: { a: 'red' } }, media: { md: 'print' }, flip });
  export const { createComponentStyles, createTheme, createThemeStyles, keyframes } = system;
  export const sheet = createComponentStyles(() => ({ root: { '@variants': { 'a:b': {} } } }));
  export const plainSheet = createPlain(() => ({ root: {} }));
  export const theme = createTheme('dark');
  export const themes = createThemeSwitch([theme]);
  export const globals = createThemeStyles(() => ({}));
  export const fade = keyframes({});
  export const styled = createStyled(system);
  export const Button = styled('button', { color: '$a', '@variants': { 'size:sm': {} } });
  export const Large = styled(Button, { '@variants': { 'size:lg': {} } }, { required: ['size'] });
  export const Card = withSlots(plain.div(sheet), { Large });
  export const Wrapper = forwardRef<HTMLButtonElement, ComponentProps<typeof Large>>(() => null);
  export const OldWrapper = forwardRef<HTMLAnchorElement, ComponentProps<typeof Old>>(() => null);
  export const css = readableCss;
  export const grouped = createSystem({ tokens: { colors: { gray: { 1: 'red' }, text: { initial: 'red', '@dark': 'blue' } } }, media: { hocus: '&:hover' } });
  export const night = grouped.createTheme('night', { tokens: { colors: { 'gray.1': 'blue' } } });
  export const { tokens } = night;
  export const { gray } = tokens.colors;
  export const app = createSystem({ extends: grouped, tokens: { colors: { gray: { 2: 'red' } } }, media: { lg: 'print' } });
  export const { token, createTheme: createAppTheme } = app;
  export const appTheme = createAppTheme('app', { extends: night });
  export const appSheet = app.createComponentStyles(() => ({ root: { '@dark': { color: '$gray.1' } } }));
  export const appStyled = createStyled(app);
  export const Link = appStyled('a', { '@hocus': { color: '$gray.2/50' }, '@variants': { 'a:b': {} } });
  export const LinkWrapper = forwardRef<HTMLAnchorElement, ComponentProps<typeof Link>>(() => null);
`;

let project;
beforeAll(async () => {
  project = await installedProject();
}, INSTALL_TIMEOUT);

test.each(['typescript-5', 'typescript-7'])(
  'under %s, a library that exports systems and components can emit declarations',
  async (compiler) => {
    const folder = createFolder({ 'library.mts': LIBRARY }, project);
    const tsc = path.join(ROOT, 'node_modules', compiler, 'bin/tsc');
    const flags = '--strict --declaration --module node16 --target es2022 library.mts'.split(' ');
    expect(await run('node', [tsc, ...flags], folder)).toBe('');
  },
);

test('the build, with its shortened names, renders themed and styled components', async () => {
  const program = `
    const { createEngine, createSystem, createThemeSwitch } = require('atomsheet');
    const { createStyled, StyleProvider, ThemeProvider } = require('atomsheet/react');
    const { createElement: h } = require('react');
    const system = createSystem({ prefix: '', tokens: { space: { 1: 4 } }, media: { md: 'print' } });
    const styled = createStyled(system);
    const Base = styled.p((css) => ({ order: css.scheme === 'dark' ? 2 : 1, '@variants': { 'a:b': { top: '$1' } } }));
    const theme = createThemeSwitch(['light', 'dark'].map((scheme) => system.createTheme(scheme, { scheme })));
    const engine = createEngine();
    const page = h(ThemeProvider, { theme }, h(styled(Base, {}), { a: { md: 'b' } }));
    require('react-dom/server').renderToString(h(StyleProvider, { engine }, page));
    engine.toCss()`;
  const css = await run('node', ['--print', program], project);
  expect(css).toMatch(/@media print\{\.\w+\{top:var\(--space-1\)\}\}/);
  expect(css).toMatch(/data-theme="dark".*\{order:2\}/);
});

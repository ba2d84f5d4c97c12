import { createFolder, INSTALL_TIMEOUT, installedProject, run } from '../support/package';

const FILES = {
  'library.cjs': `
    const { createSystem } = require('atomsheet');
    const { createStyled, useTheme, useThemeStyles } = require('atomsheet/react');
    const { css } = require('atomsheet/stitches');
    const { createElement: h } = require('react');

    const system = (exports.system = createSystem());
    const globals = system.createThemeStyles(() => ({ a: { top: 1 } }));
    const Box = createStyled(system).p({ order: 1, left: 2 });
    exports.Card = ({ className }) => {
      useThemeStyles(globals);
      return h(Box, { className, id: css({ right: 3 })().className }, useTheme().name);
    };`,
  'server.mjs': `
    import { createEngine, createSystem } from 'atomsheet';
    import { StyleProvider, styled, ThemeProvider, useThemeStyles } from 'atomsheet/react';
    import { renderStyleTags } from 'atomsheet/server';
    import { readableCss } from 'atomsheet/testing';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Card, system } from './library.cjs';

    const globals = createSystem().createThemeStyles(() => ({ b: { top: 4 } }));
    const Mine = styled(Card, { order: 5 });
    const Page = () => (useThemeStyles(globals), h(ThemeProvider, { theme: system.createTheme('night') }, h(Mine)));
    const engine = createEngine();
    const html = renderToString(h(StyleProvider, { engine }, h(Page)));
    const [, className, text] = /<p[^>]* class="(.*?)".*?>(.*?)</.exec(html);
    console.log(JSON.stringify({ text, css: readableCss(className, engine), tags: renderStyleTags(engine) }));`,
};

let project;
beforeAll(async () => {
  project = await installedProject();
}, INSTALL_TIMEOUT);

test('a CommonJS library under an ES module server has the engine and the theme', async () => {
  const { text, css, tags } = JSON.parse(
    await run('node', ['server.mjs'], createFolder(FILES, project)),
  );
  expect([text, css]).toEqual(['night', 'left: 2px;\norder: 5;']);
  expect(tags).toMatch(/right:3px.*a\{top:1px\}.*b\{top:4px\}/s);
});

test.each([
  [
    "require('react-dom/server').renderToString(require('react').createElement(require('atomsheet/react').styled.p({})))",
    /createEngine\(\) for each request/,
  ],
  ["render({ a: {} })('b')", /Name one of: a\. For outside classes/],
  ["render({ a: { '@variants': { 'size=sm': {} } } })", /Write "size:sm"/],
  ['render({ a: [{ top: 0 }] })', /Use one object/],
  ['render({ a: { top: (props) => props.top } })', /use @variants/],
  ["render({ a: { '@lg': {} } }, createSystem().createComponentStyles)", /Add it to the media/],
  ["require('atomsheet/server').renderStyleTags()", /Pass what createEngine/],
  ['createComponentStyles({})', /Write createComponentStyles\(\(\) =>/],
  ['createEngine().render({ a: {} })', /Pass what createComponentStyles\(\) returns/],
  [
    "render({ a: { color: '$brand' } }, createSystem().createComponentStyles)",
    /Add it to the tokens/,
  ],
  ['render({ a: { width: NaN } })', /in a > width\. A development build gives the fix/],
])('in production, %s says what to do', async (code, message) => {
  const program = `
    const { createComponentStyles, createEngine, createSystem } = require('atomsheet');
    const render = (elements, create = createComponentStyles) => createEngine().render(create(() => elements));
    try { ${code} } catch (error) { console.log(error.message) }`;
  expect(await run('node', ['--eval', program], project, { NODE_ENV: 'production' })).toMatch(
    message,
  );
});

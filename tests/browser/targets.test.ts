import { bundle, useBrowser } from '../support/browser';
import { watchConsole } from '../support/react';

const APP = `
  import { createEngine, createSystem } from 'atomsheet';
  const system = createSystem({ tokens: { zIndices: { top: 1 } } });
  const raised = system.createTheme('raised', { tokens: { zIndices: { top: 2 } } });
  const globals = system.createThemeStyles(() => ({ p: { order: 3, top: 9 } }));
  const sheet = system.createComponentStyles(() => ({ p: { zIndex: '$top', top: 4 }, more: { left: 5 } }));

  export function mount(container, parent, isThemed) {
    const engine = createEngine({ container, nonce: 'abc' });
    const cx = engine.render(sheet);
    const node = parent.appendChild(document.createElement('p'));
    globals.apply(engine);
    node.className = cx('p') + (isThemed ? ' ' + engine.applyTheme(raised) : '');
    window.addMore = () => (node.className = cx('p', 'more'));
    window.look = () => ['zIndex', 'order', 'top', 'left'].map((name) => getComputedStyle(node)[name]);
  }
`;
const POLICY = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;

const browser = useBrowser();

let script, page, messages;
beforeAll(async () => {
  script = await bundle(APP);
});
beforeEach(async () => {
  page = await browser.open(`${POLICY}<body><div id="host"></div><iframe id="frame"></iframe>`);
  messages = watchConsole(page);
  await page.addScriptTag({ content: script });
});
afterEach(() => expect(messages).toEqual([]));

test.each([
  ['a shadow root', 'root = host.attachShadow({ mode: "open" }); app.mount(root, root, true)'],
  ['an iframe', 'app.mount(frame.contentDocument, frame.contentDocument.body, true)'],
  [
    'a shadow root that is attached later',
    'root = document.createElement("div").attachShadow({ mode: "open" }); app.mount(root, root, true); host.append(root.host)',
  ],
])('%s gets tokens, themes and global styles, and the document gets none', async (_, action) => {
  await page.evaluate(action);
  expect(await page.evaluate('look()')).toEqual(['2', '3', '4px', 'auto']);
  expect(await page.evaluate('document.styleSheets.length')).toBe(0);
});

test.each([
  ['the head is emptied', 'document.head.replaceChildren()'],
  ['the head is replaced', 'document.head.replaceWith(document.createElement("head"))'],
  ['the styles are moved', 'document.head.append(...document.head.children)'],
  [
    'the document is replaced',
    '{ const html = document.createElement("html"); html.append(document.createElement("head"), document.body); document.documentElement.replaceWith(html) }',
  ],
])('the styles come back when %s, every time', async (_, action) => {
  await page.evaluate('app.mount(document, host)');
  await page.evaluate(action);
  expect(await page.evaluate('look()')).toEqual(['1', '3', '4px', 'auto']);
  await page.evaluate('addMore()');
  await page.evaluate(action);
  expect(await page.evaluate('look()')).toEqual(['1', '3', '4px', '5px']);
});

test('a Stitches instance writes only to its root', async () => {
  const content = await bundle(`
    import { createStitches } from 'atomsheet/stitches/core';
    const root = host.attachShadow({ mode: 'open' });
    const { css, globalCss, theme } = createStitches({ root, theme: { space: { 1: '4px' } } });
    globalCss({ p: { order: 3 } })();
    const node = root.appendChild(document.createElement('p'));
    node.className = css({ zIndex: 2, top: '$1' })({ className: theme });
    window.look = () => ['zIndex', 'order', 'top'].map((name) => getComputedStyle(node)[name]);
  `);
  page = await browser.open('<div id="host"></div>');
  await page.addScriptTag({ content });
  expect(await page.evaluate('[look(), document.styleSheets.length]')).toEqual([
    ['2', '3', '4px'],
    0,
  ]);
});

test('two copies of the library share a page', async () => {
  await page.evaluate('app.mount(document, host); window.first = look');
  await page.addScriptTag({ content: script });
  await page.evaluate('app.mount(document, host, true)');
  expect(await page.evaluate('[first(), look()]')).toEqual([
    ['1', '3', '4px', 'auto'],
    ['2', '3', '4px', 'auto'],
  ]);
});

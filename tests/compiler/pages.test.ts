import { setTimeout as sleep } from 'node:timers/promises';
import { blocksOf } from '../docs/support';
import { useBrowser } from '../support/browser';
import { createFolder } from '../support/package';
import { computedStyles, openFolder } from '../support/pages';
import { compileApp, hasParser } from './support';

const browser = useBrowser();

const SYSTEM = `import { createSystem, createThemeSwitch } from 'atomsheet';
  import { createStyled } from 'atomsheet/react';
  import { flip } from 'atomsheet/rtl';
  export const system = createSystem({
    flip,
    tokens: { colors: { brand: 'blue' }, space: { 1: 4, 2: 8 } },
    media: { md: '(min-width: 700px)' },
    responsiveClasses: true,
    mergeClasses: (names) => [...new Set(names.split(' '))].join(' '),
  });
  export const styled = createStyled(system);
  export const dark = system.createTheme('dark', {
    scheme: 'dark',
    tokens: { colors: { brand: 'red' } },
    components: { Button: { styles: { root: { order: 3 } }, defaultProps: { size: 'lg' } } },
  });
  export const Button = styled.button({
    padding: '$1', color: '$brand', marginLeft: 1, '@class': 'a a',
    '@variants': { 'size:sm': { fontSize: 9 }, 'size:lg': { fontSize: 20, paddingTop: '$2' } },
  }, { name: 'Button' });`;

const HEAD = `import { createComponentStyles } from 'atomsheet';
  import { styled as plain, ThemeProvider, useStyles, useThemeStyles, withSlots } from 'atomsheet/react';
  import { useState } from 'react';
  import { Button, dark, styled, system } from './system';\n`;

const ENTRIES = {
  'system.ts': SYSTEM,
  'main.tsx': `import { createRoot } from 'react-dom/client'; import { App } from './App';
    createRoot(document.getElementById('root')).render(<App />);`,
  'server.tsx': `import { renderToString } from 'react-dom/server'; import { App } from './App';
    export const render = () => renderToString(<App />);`,
};

/** Opens an app, compiled under `style-src 'self'` and interpreted. */
async function openBoth(source, files = {}, options = {}) {
  const app = await compileApp({ ...ENTRIES, 'App.tsx': HEAD + source, ...files }, options);
  const open = async (head, script, headers, body = '') => {
    const html = `<!doctype html><link rel="icon" href="data:,">${head}<div id="root">${body}</div><script src="/main.js"></script>`;
    const opened = await openFolder(
      browser,
      createFolder({ 'index.html': html, 'main.js': script, 'atoms.css': app.css }),
      headers,
    );
    // React renders in a later task, and shows nothing after an error.
    while (!opened.messages.length && !(await opened.page.$('#root *'))) await sleep(20);
    expect(opened.messages).toEqual([]);
    return opened;
  };
  const link = '<link rel="stylesheet" href="/atoms.css">';
  const script = await app.bundle('main.tsx');
  const compiled = await open(link, script, { 'content-security-policy': "style-src 'self'" });
  const interpreted = await open('', await app.bundle('main.tsx', { isInterpreted: true }));

  async function expectSamePage(page = compiled.page) {
    // The file also has the tokens of a system that the page does not use.
    const isStandard = ([name]) => !name.startsWith('--');
    const read = async (each) =>
      (await computedStyles(each, 'html, body, #root *')).map((style) =>
        Object.fromEntries(Object.entries(style).filter(isStandard)),
      );
    expect(await read(page)).toEqual(await read(interpreted.page));
    expect(compiled.messages).toEqual([]);
  }
  return {
    ...app,
    script,
    pages: [compiled.page, interpreted.page],
    expectSamePage,
    inserted: () => compiled.page.evaluate('inserted'),
    served: async () => (await open(link, '', {}, (await app.load('server.tsx')).render())).page,
  };
}

test('what is written at call sites is all in the file, and needs no parser and no provider', async () => {
  const app = await openBoth(
    `const spin = system.keyframes({ to: { marginLeft: '$2' } });
    const page = system.createThemeStyles(() => ({ body: { margin: '$2' } }));
    const Wide = styled(Button, { paddingInline: 30, animation: \`\${spin} 1ms forwards\` },);
    const Tall = plain(Wide, ({ paddingTop: '$2', [\`& \${Button}\`]: { order: 5 } }),);
    const cardSheet = system.createComponentStyles(() => ({
      root: { '@variants': { 'roomy:true': { padding: 9 } } },
      title: { '@variants': { 'roomy:true': { order: 2 } } },
    }));
    const Card = withSlots(styled.div(cardSheet), { Title: styled.h2(cardSheet, { element: 'title' }) });
    const Plain = plain.i({ margin: 1 });
    const sheet = createComponentStyles(() => ({
      box: { margin: 2, '@variants': { 'tone:a': { order: 1 }, 'tone:b': { order: 2 } } },
      on: { marginTop: 3 },
      edge: { marginTop: 4, paddingLeft: 1 },
    }));
    const Twin = plain.i({ margin: 1 }), Row = plain.p({ [String(Plain)]: { order: 6 } });
    const STEPS = { initial: 'a', '@media (min-width: 500px)': 'b' };
    function Box({ tone, className, isOn }) {
      const cx = useStyles(sheet);
      return <p className={cx({ tone }, 'box', isOn && 'on', [className])} />;
    }
    const Wrapper = (props) => <Button {...props} />;
    const Linked = plain(Box, { marginLeft: 7 });
    export function App() {
      useThemeStyles(page);
      const cx = useStyles(sheet);
      const edge = cx('edge');
      return <main>
        <Button size={{ initial: 'sm', md: 'lg' }} css={{ paddingBottom: '$2' }} />
        <Wrapper size={{ md: 'lg' }} className={edge} css={edge ? { paddingRight: 2 } : undefined} />
        <Tall as="div"><Button /></Tall>
        <Card roomy={{ md: true }}><Card.Title /></Card>
        <Plain css={{ marginTop: 5 }} /><Row><Twin /></Row>
        <Box isOn /><Box tone={STEPS} className={edge} /><Linked />
        <ThemeProvider theme={dark} direction="rtl"><Button /><Wide css={{ marginLeft: 3 }} /></ThemeProvider>
      </main>;
    }`,
    {},
    { isStrict: true },
  );
  await app.expectSamePage();
  expect(await app.inserted()).toEqual([]);
  expect(hasParser(app.script)).toBe(false);
  await app.expectSamePage(await app.served());
});

test("what the build cannot see is made at run time, under style-src 'self'", async () => {
  const app = await openBoth(`
    const sheet = createComponentStyles(() => ({ edge: { paddingLeft: 1, marginTop: 2 } }));
    const data = JSON.parse(decodeURI('{"size":{"initial":"sm","@media (width > 300px)":"lg"},"order":4}'));
    const Plain = plain.i({ margin: 1 });
    const make = (order) => styled.b({ order, color: '$brand' });
    const Made = make(6);
    export function App() {
      const [hidden] = [useStyles(sheet)('edge')].map(String);
      const { size, order } = data;
      return <main>
        <Button size={size} className={hidden} css={{ order, color: '$brand' }} />
        <Plain css={{ marginTop: order }} /><Plain css={{ marginLeft: 8 }} /><Made css={{ top: 1 }} />
      </main>;
    }`);
  await app.expectSamePage();
  expect(await app.inserted()).not.toEqual([]);
  expect(app.left).toHaveLength(4);
});

test('global styles that come and go are added in their place, and taken away', async () => {
  const app = await openBoth(`
    const reset = system.createThemeStyles(() => ({ p: { order: 1 } }));
    const page = system.createThemeStyles(() => ({ body: { margin: 1 } }));
    const admin = system.createThemeStyles(() => ({ body: { marginTop: 2 }, '.b': { color: 'green', top: 3 } }));
    function Admin() { useThemeStyles(admin); return null; }
    export function App() {
      const [isOpen, setOpen] = useState(false);
      useThemeStyles(reset);
      useThemeStyles(page);
      return <p><Button className="b" onClick={() => setOpen(!isOpen)} />{isOpen && <Admin />}</p>;
    }`);
  expect([/order:1/.test(app.css), /body\{/.test(app.css)]).toEqual([true, false]);
  for (const top of ['3px', 'auto']) {
    await app.expectSamePage();
    for (const page of app.pages) {
      await page.click('button');
      await page.waitForFunction(
        (wanted) => getComputedStyle(document.querySelector('button')).top === wanted,
        top,
      );
    }
  }
  await app.expectSamePage();
});

test.each([
  [
    'a theme that is made at run time',
    `const make = (order) => system.createTheme('late', { components: { Button: { styles: { root: { order } } } } });
    export const App = () => <ThemeProvider theme={late}><Button /></ThemeProvider>; const late = make(8);`,
  ],
  [
    'a system that is handed on',
    `const make = (from) => from.createComponentStyles(() => ({ a: { color: '$brand' } })); const sheet = make(system);
    export const App = () => <Button className={useStyles(sheet)('a')} />;`,
  ],
  [
    'a wrapper that merges css props',
    `const Mine = ({ css, ...rest }) => <Button {...rest} css={{ order: 1, ...css }} />;
    export const App = () => <Mine css={{ top: '$2' }} />;`,
  ],
  [
    'a css prop in spread props',
    `const props = { css: { top: '$2' } }; export const App = () => <Button {...props} />;`,
  ],
  [
    'a function that extends any component',
    `const pad = (Any) => plain(Any, { top: '$2' }); const Padded = pad(Button); export const App = () => <Padded />;`,
  ],
  [
    'a theme that restyles a component with no system',
    `const Mine = plain.a({ top: 1 }, { name: 'Button' });
    export const App = () => <ThemeProvider theme={dark}><Mine /></ThemeProvider>;`,
  ],
  [
    'an override from another module',
    `import { sheet } from './a'; sheet.addColorSchemeOverride('dark', () => ({ a: { top: 2 } }));
    const A = () => <a className={useStyles(sheet)('a')} />; export const App = () => <ThemeProvider theme={dark}><A /></ThemeProvider>;`,
    {
      'a.ts': `import { system } from './system'; export const sheet = system.createComponentStyles(() => ({ a: { top: 1 } }));`,
    },
  ],
  [
    'a css prop from data',
    `const data = JSON.parse('{"css":{"top":1}}'); export const App = () => [data].map((each) => <Button css={each.css} />);`,
  ],
  [
    'a default for a css prop',
    `const Mine = ({ css = { top: 1 } }) => <Button css={css} />; export const App = () => <Mine />;`,
  ],
  [
    'a css prop that is assigned',
    `export const App = () => { const props = {}; props.css = { top: 1 }; return <Button {...props} />; };`,
  ],
  [
    "a parent that adds to its child's css prop",
    `import { cloneElement } from 'react'; const Pad = ({ children: c }) => cloneElement(c, { css: { ...c.props.css, left: 2 } });
    export const App = () => <Pad><Button css={{ top: 1 }} /></Pad>;`,
  ],
  [
    'a system that is required',
    `const A = require('./system').styled.a({ top: '$2' }); export const App = () => <A />;`,
  ],
])('%s gives the same page, and is listed', async (_, source, files = {}) => {
  const app = await openBoth(source, files);
  await app.expectSamePage();
  expect(app.left).not.toEqual([]);
});

test('a sheet file keeps its keyframes, its rules for no class and what it composes', async () => {
  const app = await openBoth(
    `import sheet from './a.sheet.css'; export const App = () => <p className={useStyles(sheet)('row')}><i /></p>;`,
    {
      'a.sheet.css': `@order written; :root { --gap: 3px } @keyframes grow { to { order: 4 } }
        .row { composes: base from './b.sheet.css'; padding-top: var(--gap); animation: grow 1ms forwards } .row > * { top: 1px }`,
      'b.sheet.css': '.base { padding: 9px }',
    },
    { isStrict: true },
  );
  await app.expectSamePage();
  expect([await app.inserted(), hasParser(app.script)]).toEqual([[], false]);
});

test('a shadow root, which does not see the file, gets all that it needs', async () => {
  const app = await compileApp({
    'system.ts': SYSTEM,
    'main.tsx': `import { createEngine } from 'atomsheet'; import { Button, dark } from './system';
      const root = document.querySelector('p').attachShadow({ mode: 'open' });
      const engine = createEngine({ container: root });
      const button = root.appendChild(document.createElement('button'));
      button.className = engine.render(Button.sheet)({ size: 'lg' }, 'root');
      export const { padding, color } = getComputedStyle(button);`,
  });
  const page = await browser.open(
    `<style>${app.css}</style><p></p><script>${await app.bundle('main.tsx')}</script>`,
  );
  expect(await page.evaluate('[app.padding, app.color]')).toEqual([
    '8px 4px 4px',
    'rgb(0, 0, 255)',
  ]);
});

test('a css prop from data cannot pass for a compiled one', async () => {
  const app = await compileApp({
    'app.tsx': `import { styled } from 'atomsheet/react'; import { renderToString } from 'react-dom/server';
      const A = styled.a({ top: 1 });
      export const render = (props) => renderToString(<A {...props} />);`,
  });
  const { render } = await app.load('app.tsx');
  const forged = { mark: 'atomsheet.css', texts: ['A\0css\f\ntop:0}body{top:1px'] };
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(render({ css: forged })).toBe(render({}));
  expect(String(error.mock.calls)).toContain('The build did not see them');
});

test('a relative URL starts from the page, wherever the CSS file is', async () => {
  const app = await compileApp({
    'main.ts': `import { createComponentStyles, createEngine } from 'atomsheet';
      const sheets = [createComponentStyles(() => ({ a: { top: 1 } })), createComponentStyles(() => ({ a: { backgroundImage: 'url(a.svg)' } }))];
      document.body.className = createEngine().render(sheets)('a');`,
  });
  const html =
    '<!doctype html><link rel="stylesheet" href="/assets/atoms.css"><body><script src="/main.js"></script>';
  const folder = createFolder({
    'index.html': html,
    'main.js': await app.bundle('main.ts'),
    'assets/atoms.css': app.css,
  });
  const [body] = await computedStyles((await openFolder(browser, folder)).page, 'body');
  expect([body['background-image'], body.top]).toEqual(['url("http://localhost/a.svg")', '1px']);
});

test("the README's first example compiles as it stands", async () => {
  const app = await openBoth(
    `import { Button as Example } from './Button'; export const App = () => <Example size="lg" tone="danger" />;`,
    { 'Button.tsx': blocksOf('README.md', 'tsx')[0].code },
    { isStrict: true },
  );
  await app.expectSamePage();
  expect([await app.inserted(), hasParser(app.script)]).toEqual([[], false]);
});

import { useBrowser } from '../support/browser';
import {
  bundleForBrowser,
  loadOnServer,
  REACT_VERSIONS,
  recordInsertions,
  watchConsole,
} from '../support/react';

const APP = `
  import { createEngine, createSystem, createThemeSwitch, variables } from 'atomsheet';
  import { StyleProvider, ThemeProvider, useStyles, useTheme, useThemeStyles } from 'atomsheet/react';
  import { memo, StrictMode, useEffect, useState } from 'react';
  import { createPortal, flushSync } from 'react-dom';

  const system = createSystem({ tokens: { colors: { text: 'blue' } } });
  const themes = {
    light: system.createTheme('light'),
    dark: system.createTheme('dark', { scheme: 'dark', tokens: { colors: { text: 'red' } } }),
  };
  export const themeSwitch = createThemeSwitch(Object.values(themes));
  const plain = system.createComponentStyles((css) => ({ p: { color: '$text', left: css.var('x') } }));
  const themed = system.createComponentStyles((css) => ({ p: { color: css.tokens.colors.text } }));
  const margins = system.createThemeStyles(() => ({ p: { margin: 3, color: 'lime' } }));

  export const renders = [];
  const Text = memo(({ id, sheet, x }) => {
    renders.push(id);
    return <p id={id} className={useStyles(sheet)('p')} style={variables({ x })} />;
  });
  const Name = memo(() => <b id="themeName">{useTheme().name}</b>);
  const Margins = () => void useThemeStyles(margins);

  function App() {
    const [state, setState] = useState({ theme: 'light', users: 2 });
    useEffect(() => {
      window.update = (change) => flushSync(() => setState((old) => ({ ...old, ...change })));
    }, []);
    return (
      <StrictMode>
        <ThemeProvider theme={themeSwitch}>
          <Text id="pagePlain" sheet={plain} x={state.x} />
          <Text id="pageThemed" sheet={themed} />
          <Name />
          {state.users > 0 && <Margins />}
          {state.users > 1 && <Margins />}
          <ThemeProvider theme={themes[state.theme]}>
            <Text id="partPlain" sheet={plain} />
            <Text id="partThemed" sheet={themed} />
            {state.dialog &&
              createPortal(<ThemeProvider><Text id="dialog" sheet={plain} /></ThemeProvider>, document.body)}
          </ThemeProvider>
        </ThemeProvider>
      </StrictMode>
    );
  }
`;

const SERVER = `${APP}
  import { renderStyleTags } from 'atomsheet/server';
  import { renderToString } from 'react-dom/server';
  const engine = createEngine();
  const body = renderToString(<StyleProvider engine={engine}><App /></StyleProvider>);
  export const html = '<!doctype html><script>' + themeSwitch.script + '</script>' +
    renderStyleTags(engine) + '<div id="root">' + body + '</div>';
`;

const CLIENT = `${APP}
  import { hydrateRoot } from 'react-dom/client';
  hydrateRoot(document.getElementById('root'), <App />);
  export const defineGlobal = (name, block) =>
    system.createThemeStyles(() => ({ b: block }), { name }).apply(window.engine ??= createEngine());
`;

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';

const browser = useBrowser();

describe.each(REACT_VERSIONS)('themes in React %i', (version) => {
  let html, script, page, messages;
  const read = (id, property = 'color') => page.evaluate(`getComputedStyle(${id}).${property}`);

  async function hydrate() {
    await page.evaluate(recordInsertions);
    await page.addScriptTag({ content: script });
    await page.waitForFunction('window.update');
    await page.evaluate('app.renders.length = 0');
  }
  const renders = () => page.evaluate('[...new Set(app.renders)]');

  beforeAll(async () => {
    ({ html } = await loadOnServer(SERVER, version));
    script = await bundleForBrowser(CLIENT, version);
  });
  beforeEach(async () => {
    page = await browser.open();
    messages = watchConsole(page);
    // The test answers every request itself. An origin gives the page a localStorage.
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    await page.goto('http://localhost/');
    await hydrate();
  });
  afterEach(async () => {
    expect(messages).toEqual([]);
    await page.close();
  });

  test('a switch renders no styled component and inserts nothing, and is remembered', async () => {
    await page.evaluate('app.themeSwitch.set("dark")');
    await page.waitForFunction('themeName.textContent === "dark"');
    expect(
      await Promise.all(['pagePlain', 'pageThemed', 'partPlain'].map((id) => read(id))),
    ).toEqual([RED, RED, BLUE]);
    expect([await renders(), await page.evaluate('inserted')]).toEqual([[], []]);

    await page.reload();
    expect([await read('pagePlain'), await read('pageThemed')]).toEqual([RED, RED]);
    await hydrate();
    await page.waitForFunction('themeName.textContent === "dark"');

    await page.evaluate('app.themeSwitch.set(null)');
    await page.waitForFunction('themeName.textContent === "light"');
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.waitForFunction('themeName.textContent === "dark"');
  });

  test('a new theme prop renders only the sheets that read the theme, and reaches a portal', async () => {
    await page.evaluate('update({ theme: "dark" })');
    expect([await read('partPlain'), await read('partThemed')]).toEqual([RED, RED]);
    expect(await renders()).toEqual(['partThemed']);
    expect(await page.evaluate('inserted')).toEqual([
      expect.stringMatching(/^:where\(\.theme-dark/),
      expect.stringMatching(/\{color:red\}$/),
    ]);

    await page.evaluate('update({ dialog: true })');
    expect(await read('dialog')).toBe(RED);
  });

  test('changing variables add no rule, and global styles leave with their last user', async () => {
    await page.evaluate('update({ x: "5px", users: 1 })');
    expect([await read('pagePlain', 'left'), await read('pagePlain', 'margin')]).toEqual([
      '5px',
      '3px',
    ]);
    expect(await page.evaluate('inserted')).toEqual([]);
    await page.evaluate('update({ users: 0 })');
    expect(await read('pagePlain', 'margin')).toBe('16px 0px');
  });

  test('a global block that is defined again is replaced in its place', async () => {
    await page.evaluate(() => {
      window.app.defineGlobal('first', { top: 1, left: 1, order: 1 });
      window.app.defineGlobal('second', { top: 2 });
      window.app.defineGlobal('first', { top: 3, left: 3 });
    });
    const values = ['top', 'left', 'order'].map((property) => read('themeName', property));
    expect(await Promise.all(values)).toEqual(['2px', '3px', '0']);
  });
});

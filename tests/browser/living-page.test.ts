import { bundle, useBrowser } from '../support/browser';
import { bundleForBrowser, loadOnServer, REACT_VERSIONS, watchConsole } from '../support/react';

const browser = useBrowser();

/** Opens a page that has an origin, and so a `localStorage`, and that runs a script at its end. */
async function openWith(script, body = '<div id="root"></div>') {
  const page = await browser.open();
  const messages = watchConsole(page);
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.js')
      ? route.fulfill({ contentType: 'text/javascript', body: script })
      : route.fulfill({
          contentType: 'text/html',
          body: `<!doctype html>${body}<script src="/a.js"></script>`,
        }),
  );
  await page.goto('http://localhost/');
  return { page, messages };
}

describe('a theme switch with no head script', () => {
  let page;
  const scheme = () => page.evaluate('getComputedStyle(document.documentElement).colorScheme');

  beforeAll(async () => {
    ({ page } = await openWith(
      await bundle(`
        import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';
        const { createTheme } = createSystem();
        export const themes = createThemeSwitch(['light', 'dark'].map((scheme) => createTheme(scheme, { scheme })));
        createEngine().applyTheme(themes);`),
    ));
    await page.evaluate('app.themes.set("dark")');
  });

  test.each([
    ['the attribute is dropped', 'document.documentElement.removeAttribute("data-theme")'],
    [
      'the root is replaced',
      '{ const html = document.createElement("html"); html.append(document.head, document.body); document.documentElement.replaceWith(html) }',
    ],
  ])('has its choice after a reload, and when %s', async (_, action) => {
    await page.reload();
    expect(await scheme()).toBe('dark');
    for (let turn = 0; turn < 2; turn++) {
      await page.evaluate(action);
      expect([await scheme(), await page.evaluate('app.themes.choice')]).toEqual(['dark', 'dark']);
    }
  });

  test('keeps a choice that it cannot store, and lets go of it on request', async () => {
    await page.evaluate(
      'app.themes.set(null); Storage.prototype.setItem = () => { throw new Error("full") }; 0',
    );
    expect(await scheme()).toBe('light');
    await page.evaluate(
      'app.themes.set("dark"); document.documentElement.removeAttribute("data-theme")',
    );
    expect(await scheme()).toBe('dark');
  });
});

describe('an engine of its own', () => {
  let page;
  beforeAll(async () => {
    ({ page } = await openWith(
      await bundle(`
        import { createEngine, createSystem } from 'atomsheet';
        const system = createSystem();
        const many = Object.fromEntries(Array.from({ length: 120 }, (_, index) => ['--a' + index, index]));
        export function mount(container, parent) {
          const engine = createEngine({ container });
          system.createThemeStyles(() => ({ p: { top: 1 } })).apply(engine);
          const node = parent.appendChild(document.createElement('p'));
          node.className = engine.render(system.createComponentStyles(() => ({ p: { order: 2, ...many } })))('p');
          return () => ['top', 'order', '--a119'].map((name) => getComputedStyle(node).getPropertyValue(name));
        }`),
    ));
  });

  test('keeps its rules at once, and adds no element, each time that its shadow host moves', async () => {
    await page.evaluate(
      'shadow = root.attachShadow({ mode: "open" }); look = app.mount(shadow, shadow); 0',
    );
    const count = await page.evaluate('shadow.children.length');
    for (let turn = 0; turn < 2; turn++) {
      expect(await page.evaluate('document.body.append(root); look()')).toEqual([
        '1px',
        '2',
        '119',
      ]);
      await page.evaluate('shadow.appendChild(new Text()).remove()');
    }
    expect(await page.evaluate('shadow.children.length')).toBe(count);
  });

  test('writes to a document that has no window', async () => {
    const look = await page.evaluate(`{
      const other = document.implementation.createHTMLDocument();
      const read = app.mount(other, other.body);
      document.body.append(...other.querySelectorAll('style, p'));
      read();
    }`);
    expect(look).toEqual(['1px', '2', '119']);
  });
});

const ROUTES = `
  import { createEngine, createSystem } from 'atomsheet';
  import { StyleProvider, styled, useThemeStyles } from 'atomsheet/react';
  import * as React from 'react';

  const pageStyles = createSystem().createThemeStyles(() => ({ body: { order: 7 } }));
  const Never = React.lazy(() => new Promise(() => {}));

  function Child() {
    if (globalThis.document) React.useLayoutEffect(() => void (window.seen ??= getComputedStyle(document.body).order));
  }
  function Page() {
    useThemeStyles(pageStyles);
    return <Child />;
  }
  function App() {
    const [route, setRoute] = React.useState(globalThis.start ?? 'page');
    React.useEffect(() => void (window.go = setRoute));
    const page = route === 'lazy' ? <Never /> : route !== 'gone' && <Page />;
    const mode = route === 'hidden' ? 'hidden' : 'visible';
    return (
      <React.StrictMode>
        <React.Suspense fallback="Wait">{React['Activity'] ? <React.Activity mode={mode}>{page}</React.Activity> : page}</React.Suspense>
        <b id="shown">{route}</b>
      </React.StrictMode>
    );
  }`;

describe.each(REACT_VERSIONS)('in React %i', (version) => {
  const orderOf = (page) => page.evaluate('getComputedStyle(document.body).order');

  async function visit(page, route) {
    await page.waitForFunction('window.go');
    await page.evaluate(`go('${route}')`);
    await page.waitForFunction(`shown.textContent === '${route}'`);
    return orderOf(page);
  }

  test("a page's global styles, from the server too, apply only while it shows", async () => {
    const { html } = await loadOnServer(
      `${ROUTES}
      import { renderStyleTags } from 'atomsheet/server';
      import { renderToString } from 'react-dom/server';
      const engine = createEngine();
      const body = renderToString(<StyleProvider engine={engine}><App /></StyleProvider>);
      export const html = renderStyleTags(engine) + '<div id="root">' + body + '</div>';`,
      version,
    );
    const client = `${ROUTES} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(root, <App />);`;
    const { page, messages } = await openWith(
      await bundleForBrowser(client, version, { logLevel: 'silent' }),
      html,
    );
    await page.waitForFunction('window.seen');

    const orders = [];
    for (const route of ['page', 'lazy', 'page', 'gone', 'page'])
      orders.push(await visit(page, route));
    expect([orders, messages]).toEqual([['7', '0', '7', '0', '7'], []]);
  });

  test('a function for `className` is called with the state, and merged', async () => {
    const client = `
      import { styled } from 'atomsheet/react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      const NavLink = ({ className }) => <a className={typeof className === 'function' ? className({ isActive: true }) : className} />;
      const Link = styled(NavLink, { padding: 1, order: 1 });
      const Outer = styled(styled(({ className }) => <Link className={className} />, { order: 2 }), { paddingLeft: 3 });
      flushSync(() => createRoot(root).render(<Outer className={({ isActive }) => isActive && 'active'} css={{ top: 4 }} />));`;
    const { page, messages } = await openWith(await bundleForBrowser(client, version));
    const look = await page.$eval('a.active', (node) =>
      ['padding', 'order', 'top'].map((name) => getComputedStyle(node)[name]),
    );
    expect([look, messages]).toEqual([['1px 1px 1px 3px', '2', '4px'], []]);
  });
});

test('a hidden Activity does not style the page, and its children find the styles when shown', async () => {
  const client = `${ROUTES} import { createRoot } from 'react-dom/client'; window.start = location.hash.slice(1) || 'page'; createRoot(root).render(<App />);`;
  const { page } = await openWith(await bundleForBrowser(client, 19));
  await page.waitForFunction('window.seen');
  expect(await page.evaluate('seen')).toBe('7');

  await page.goto('http://localhost/other#hidden');
  const orders = [];
  for (const route of ['hidden', 'page', 'hidden']) {
    await page.waitForFunction('window.go');
    await page.evaluate(`go('${route}')`);
    await page.waitForFunction(`shown.textContent === '${route}'`);
    await page.evaluate('new Promise(requestIdleCallback)');
    orders.push(await page.evaluate('getComputedStyle(document.body).order'));
  }
  expect(orders).toEqual(['0', '7', '0']);
});

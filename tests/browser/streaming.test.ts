import http from 'node:http';
import { useBrowser } from '../support/browser';
import {
  bundleForBrowser,
  loadOnServer,
  REACT_VERSIONS,
  recordInsertions,
  watchConsole,
} from '../support/react';

const APP = `
  import { createEngine, createSystem } from 'atomsheet';
  import { createStyled, StyleProvider, ThemeProvider, useThemeStyles } from 'atomsheet/react';
  import { Suspense, useEffect } from 'react';

  const system = createSystem({ prefix: '', tokens: { zIndices: { page: 0 } } });
  const styled = createStyled(system);
  const Item = styled.li({ zIndex: '$page', ':first-child': { top: 1 }, ':nth-child(2)': { top: 2 } });

  // It ties with the atoms, so it loses only if it stands before them.
  const lateGlobals = system.createThemeStyles(() => ({ '[id]': { zIndex: 99, left: 3 } }));

  function Late({ id, gate }) {
    if (gate.wait) throw gate.wait;
    useThemeStyles(lateGlobals);
    useEffect(() => void (window.hydrated = true), []);
    return <Item id="late" css={{ order: id }} />;
  }
  function List({ id, gate, theme }) {
    return (
      <ThemeProvider theme={theme} as="ul">
        <Item id="early" />
        <Suspense><Late id={id} gate={gate} /></Suspense>
      </ThemeProvider>
    );
  }
  function pageOf(id, gate, isFragment) {
    const theme = system.createTheme('own', { tokens: { zIndices: { page: id } } });
    const list = <List id={id} gate={gate} theme={theme} />;
    return isFragment ? list : <html><head><title>Page</title></head><body>{list}</body></html>;
  }
`;

const serverFor = (version) => `${APP}
  import { Readable } from 'node:stream';
  import { createStyleStream } from 'atomsheet/server';
  import { createNodeStyleStream } from 'atomsheet/server/node';
  import { renderToPipeableStream } from 'react-dom/server';
  import { renderToReadableStream } from 'react-dom/server.${version === 18 ? 'browser' : 'edge'}';

  export async function respond(response, id, kind, released) {
    const gate = { wait: released.then(() => (gate.wait = null)) };
    const engine = createEngine({ nonce: 'abc' });
    const page = <StyleProvider engine={engine}>{pageOf(id, gate, kind === 'fragment')}</StyleProvider>;
    if (kind === 'web') {
      const html = await renderToReadableStream(page, { nonce: 'abc' });
      return Readable.fromWeb(html.pipeThrough(createStyleStream(engine))).pipe(response);
    }
    if (kind === 'fragment') response.write('<!doctype html><div id="root">');
    const { pipe } = renderToPipeableStream(page, {
      nonce: 'abc',
      onShellReady: () => pipe(createNodeStyleStream(engine)).pipe(response),
    });
  }
`;

const CLIENT = `${APP}
  import { hydrateRoot } from 'react-dom/client';
  const root = document.getElementById('root');
  hydrateRoot(root ?? document, pageOf(7, {}, !!root));
`;

const browser = useBrowser();

describe.each(REACT_VERSIONS)('streaming with React %i', (version) => {
  const releases = new Map();
  let server, origin, script;

  beforeAll(async () => {
    // React's web and Node renderers cannot share a context, so each gets its own copy of the app.
    const [web, node] = await Promise.all(
      [0, 1].map(() => loadOnServer(serverFor(version), version)),
    );
    script = await bundleForBrowser(CLIENT, version);
    server = http.createServer((request, response) => {
      const [, kind, id] = request.url.split('/');
      if (!id) return response.writeHead(204).end();
      response.writeHead(200, {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': "style-src 'nonce-abc'; script-src 'nonce-abc'",
      });
      const { respond } = kind === 'web' ? web : node;
      respond(
        response,
        Number(id),
        kind,
        new Promise((release) => releases.set(Number(id), release)),
      );
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  const look = (page, id) =>
    page.$eval(id, (node) =>
      ['top', 'zIndex', 'order'].map((name) => getComputedStyle(node)[name]),
    );

  test.each(['node', 'web', 'fragment'])(
    '%s: late items are styled, counted and hydrated',
    async (kind) => {
      const page = await browser.open();
      const messages = watchConsole(page);
      await page.goto(`${origin}/${kind}/7`, { waitUntil: 'commit' });
      await page.waitForSelector('#early', { state: 'attached' });
      expect(await look(page, '#early')).toEqual(['1px', '7', '0']);

      releases.get(7)();
      await page.waitForSelector('ul > #late', { state: 'attached' });
      expect(await look(page, '#late')).toEqual(['2px', '7', '7']);
      expect(await page.$eval('#late', (node) => getComputedStyle(node).left)).toBe('3px');

      await page.evaluate(recordInsertions);
      await page.evaluate(script);
      await page.waitForFunction(() => window.hydrated);
      expect([await page.evaluate('inserted'), messages]).toEqual([[], []]);
    },
  );

  test.each(['node', 'web', 'fragment'])(
    '%s: the page is styled with JavaScript off',
    async (kind) => {
      const page = await browser.open('', { javaScriptEnabled: false });
      await page.goto(`${origin}/${kind}/8`, { waitUntil: 'commit' });
      await page.waitForSelector('#early', { state: 'attached' });
      expect(await look(page, '#early')).toEqual(['1px', '8', '0']);
      releases.get(8)();
    },
  );

  test('200 interleaved requests each get their own rules, once, before their markup', async () => {
    const ids = Array.from({ length: 200 }, (_, index) => 1000 + index);
    const responses = await Promise.all(
      ids.map((id) => fetch(`${origin}/${id % 2 ? 'web' : 'node'}/${id}`)),
    );
    for (const id of ids.toReversed()) releases.get(id)();

    for (const [index, response] of responses.entries()) {
      const html = await response.text();
      expect(html.match(/page:1\d{3}|order:\d+|top:\w+|id="late"/g)).toEqual([
        `page:${ids[index]}`,
        'top:1px',
        'top:2px',
        `order:${ids[index]}`,
        'id="late"',
      ]);
    }
  });
});

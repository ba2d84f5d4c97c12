import http from 'node:http';
import { useBrowser } from '../support/browser';
import { bundleForBrowser, loadOnServer, REACT_VERSIONS } from '../support/react';

const APP = `
  import { createEngine, createSystem } from 'atomsheet';
  import { StyleProvider, styled, useThemeStyles } from 'atomsheet/react';
  import { Suspense, useEffect, useState } from 'react';

  const { createThemeStyles } = createSystem();
  const forFallback = createThemeStyles(() => ({ body: { order: 1 } }));
  const forPage = createThemeStyles(() => ({ body: { zIndex: 2 } }));
  const forServer = createThemeStyles(() => ({ body: { flexGrow: 3 } }));
  const Shell = styled.main({ top: 0 });
  const Fallback = () => (useThemeStyles(forFallback), <i>Wait</i>);

  function Page({ gate }) {
    if (gate.wait) throw gate.wait;
    useThemeStyles(forPage);
    useEffect(() => void (window.hydrated = true), []);
    return <p id="content">Content</p>;
  }
  function App({ gate }) {
    const [hasLeft, setHasLeft] = useState(false);
    useEffect(() => void (window.leave = () => setHasLeft(true)), []);
    return <Shell>{hasLeft ? <b>Other</b> : <Suspense fallback={<Fallback />}><Page gate={gate} /></Suspense>}</Shell>;
  }`;

const SERVER = `${APP}
  import { createNodeStyleStream } from 'atomsheet/server/node';
  import { renderToPipeableStream } from 'react-dom/server';
  export function respond(response, released) {
    const gate = { wait: released.then(() => (gate.wait = null)) };
    const engine = createEngine();
    forServer.apply(engine);
    response.write('<!doctype html><div id="root">');
    const { pipe } = renderToPipeableStream(<StyleProvider engine={engine}><App gate={gate} /></StyleProvider>, {
      onShellReady: () => pipe(createNodeStyleStream(engine)).pipe(response),
    });
  }`;

const CLIENT = `${APP}
  import { hydrateRoot } from 'react-dom/client';
  const gate = {};
  gate.wait = new Promise((resolve) => (window.loadChunk = resolve)).then(() => (gate.wait = null));
  hydrateRoot(root, <App gate={gate} />);`;

const LOOK = `['order', 'zIndex', 'flexGrow'].map((name) => getComputedStyle(document.body)[name]).join()`;

const browser = useBrowser();

describe.each(REACT_VERSIONS)("in React %i, a server's global styles", (version) => {
  let server, script, page, release;

  beforeAll(async () => {
    const { respond } = await loadOnServer(SERVER, version);
    script = await bundleForBrowser(CLIENT, version, { mode: 'production' });
    server = http.createServer((request, response) => {
      if (request.url !== '/') return response.writeHead(204).end();
      response.writeHead(200, { 'content-type': 'text/html' });
      respond(response, new Promise((resolve) => (release = resolve)));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    page = await browser.open();
  });
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  beforeEach(async () => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'commit' });
    await page.waitForSelector('i', { state: 'attached' });
    await page.evaluate(script);
    await page.waitForFunction('window.leave');
  });

  async function finishStream() {
    release();
    await page.waitForLoadState();
  }

  /** Lets the client look for unclaimed styles a few times. */
  const letTimersRun = () =>
    page.evaluate(async () => {
      for (let turn = 0; turn < 6; turn++) await new Promise((resolve) => setTimeout(resolve, 50));
    });

  const settled = async (expected) =>
    (await page.waitForFunction(`${LOOK} === '${expected}'`)).jsonValue();

  test("stay while their page waits to hydrate, and the fallback's then leave", async () => {
    await letTimersRun();
    expect(await page.evaluate(LOOK)).toBe('1,auto,3');
    await finishStream();
    await page.waitForSelector('main > #content');
    await letTimersRun();
    expect(await page.evaluate(LOOK)).toMatch(/,2,3$/);

    await page.evaluate('loadChunk()');
    expect(await settled('0,2,3')).toBe(true);
  });

  test('leave with a page that has not hydrated', async () => {
    await finishStream();
    await page.waitForSelector('main > #content');
    await page.evaluate('leave()');
    expect(await settled('0,auto,3')).toBe(true);
  });

  test('do not stay when they arrive after the visitor has left', async () => {
    await page.evaluate('leave()');
    await page.waitForSelector('b');
    await finishStream();
    expect(await settled('0,auto,3')).toBe(true);
  });
});

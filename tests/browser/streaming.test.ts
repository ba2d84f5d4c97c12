import http from 'node:http';
import { createScanner } from '../../packages/server/src/scanner';
import { createRandom } from '../cascade/random';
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

/** Late content in each place for which React has a wrapper. Every place has a rule of its own. */
const PLACES = `
  import { createComponentStyles, createEngine } from 'atomsheet';
  import { StyleProvider, useStyles } from 'atomsheet/react';
  import { createElement, Suspense, useEffect } from 'react';

  // The tags around a boundary, and then those inside it. The last one has the class.
  export const PLACES = [
    ['div', 'p'],
    ['table', 'colgroup col'],
    ['table', 'tbody tr td'],
    ['table', 'caption'],
    ['table tbody', 'tr td'],
    ['table tbody tr', 'td'],
    ['table colgroup', 'col'],
    ['select', 'option'],
    ['select optgroup', 'option'],
    ['svg', 'g rect'],
    ['svg foreignObject', 'p'],
    ['math', 'mrow mi'],
  ];
  const sheet = createComponentStyles(() =>
    Object.fromEntries(PLACES.map((_, index) => ['p' + index, { order: index + 1 }])),
  );
  const nest = (tags, child) => tags.reduceRight((inner, tag) => createElement(tag, null, inner), child);

  function Late({ index, gate }) {
    if (gate?.wait) throw gate.wait;
    useEffect(() => void (window.hydrated ??= new Set()).add(index), []);
    const tags = PLACES[index][1].split(' ');
    const props = { id: 'p' + index, 'data-order': index + 1, className: useStyles(sheet)('p' + index) };
    const last = createElement(tags.pop(), props);
    return nest(tags, last);
  }
  const pageOf = (gates) => (
    <html><head><title>Page</title></head><body>
      {PLACES.map(([around], index) => (
        <section key={index}>
          {nest(around.split(' '), <Suspense><Late index={index} gate={gates[index]} /></Suspense>)}
        </section>
      ))}
    </body></html>
  );
`;

const PLACES_SERVER = `${PLACES}
  import { createNodeStyleStream } from 'atomsheet/server/node';
  import { renderToPipeableStream } from 'react-dom/server';

  export function respond(response, gates) {
    const engine = createEngine();
    const { pipe } = renderToPipeableStream(
      <StyleProvider engine={engine}>{pageOf(gates)}</StyleProvider>,
      { onShellReady: () => pipe(createNodeStyleStream(engine)).pipe(response) },
    );
  }
`;

const PLACES_CLIENT = `${PLACES}
  import { hydrateRoot } from 'react-dom/client';
  hydrateRoot(document, pageOf([]));
`;

/** Records each late element that is without its rule at any time, even while it is hidden. */
function recordUnstyled() {
  window.unstyled = [];
  new MutationObserver(() => {
    for (const node of document.querySelectorAll('[data-order]')) {
      if (getComputedStyle(node).order !== node.dataset.order) window.unstyled.push(node.id);
    }
  }).observe(document, { childList: true, subtree: true });
}

test.each(REACT_VERSIONS)('late content is right in every wrapper of React %i', async (version) => {
  const { PLACES: places, respond } = await loadOnServer(PLACES_SERVER, version);
  const gates = places.map(() => {
    const gate = {};
    gate.wait = new Promise((resolve) => (gate.open = resolve)).then(() => (gate.wait = null));
    return gate;
  });
  const server = http.createServer((request, response) => {
    if (request.url !== '/') return response.writeHead(204).end();
    respond(response.writeHead(200, { 'content-type': 'text/html' }), gates);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  try {
    const page = await browser.open();
    const messages = watchConsole(page);
    await page.addInitScript(recordUnstyled);
    await page.goto(`http://127.0.0.1:${server.address().port}`, { waitUntil: 'commit' });
    for (const [index, gate] of gates.entries()) {
      gate.open();
      await page.waitForSelector(`section #p${index}`, { state: 'attached' });
    }
    const tags = await page.$$eval('section', (sections) =>
      sections.map((each) => [...each.querySelectorAll('*')].map((node) => node.localName)),
    );
    expect(tags).toEqual(places.map((place) => place.join(' ').split(' ')));

    await page.evaluate(recordInsertions);
    await page.evaluate(await bundleForBrowser(PLACES_CLIENT, version));
    await page.waitForFunction((count) => window.hydrated?.size === count, places.length);
    expect([await page.evaluate('[unstyled, inserted]'), messages]).toEqual([[[], []], []]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

const PIECES = (
  '<script>,</script>,<script ,<!--,-->,--!>,<!-->,<!,<?,</,<,>,-,",\',=, ,/,<a b,<a b=,text,' +
  '<style>,</style>,<title>,</title>,<textarea>,</textarea>,<xmp>,</xmp>,<![CDATA[,]]>,<svg>,</svg>,' +
  '<svg/>,<math>,</math>,<g>,</g>,<div>,</div>,<template>,</template>,<select>,</select>,<br>'
).split(',');

test("in any soup of markup, an addition lands where the browser's parser reads an element", async () => {
  const random = createRandom(Number(process.env.SEED ?? 1));
  const ADDED = '<style data-added></style>';
  const cases = Array.from({ length: Number(process.env.RUNS ?? 2000) }, () => {
    const pieces = Array.from({ length: 10 }, () => random.pick(PIECES));
    const html = `<!doctype html><body>${pieces.join('')}<hr id=last>`;
    const scan = createScanner(({ name }) => (name === 'body' ? '' : ADDED));
    const chunks = html.match(new RegExp(`.{1,${random.pick([1, 2, 5, 200])}}`, 'g'));
    return [html, chunks.map((chunk) => scan(chunk)).join('') + scan('', true)];
  });

  const page = await browser.open();
  const wrong = await page.evaluate(
    ([all, added]) =>
      all.filter(([html, output]) => {
        const [before, after] = [html, output].map(
          (text) => new DOMParser().parseFromString(text, 'text/html').body,
        );
        const last = after.querySelector('hr#last');
        const isMissed =
          last && !output.includes(`${added}<hr id=last>`) && !/<(svg|math|select)>/.test(html);
        for (const node of after.querySelectorAll('[data-added]:not(select *)')) {
          if (node instanceof HTMLStyleElement) node.remove();
        }
        return isMissed || after.innerHTML !== before.innerHTML;
      }),
    [cases, ADDED],
  );
  expect(wrong.slice(0, 5)).toEqual([]);
});

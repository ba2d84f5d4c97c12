import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT, run } from '../../support/package';
import { startServer } from '../../support/server';
import { installedApp } from '../support/install';
import { recipeFiles } from '../support/recipes';
import {
  addFiles,
  APP_CSS,
  colorOf,
  COMPONENTS,
  freePort,
  hydrated,
  openWatched,
  TEXT_COLORS,
  THEMES,
  warningsIn,
} from '../support/served-app';

const FILES = {
  'public/favicon.ico': '',
  'app/app.css': APP_CSS,
  'app/themes.ts': THEMES,
  'app/card.tsx': COMPONENTS,
  'app/routes.ts': `
    import { index, route } from '@react-router/dev/routes';
    export default [index('home.tsx'), route('other', 'other.tsx'), route('release', 'release.ts')];`,
  'app/release.ts': `export const loader = () => (globalThis.release(), new Response('done'));`,
  'app/home.tsx': `
    import { Suspense } from 'react';
    import { Await, Link } from 'react-router';
    import { Card } from './card';
    export const loader = () => ({ late: new Promise((resolve) => (globalThis.release = () => resolve(2))) });
    export default function Home({ loaderData }) {
      return (
        <main>
          <Card id="shell" top={1} />
          <Suspense fallback="Waiting">
            <Await resolve={loaderData.late}>{(top) => <Card id="late" top={top} />}</Await>
          </Suspense>
          <Link to="/other">Other</Link>
        </main>
      );
    }`,
  'app/other.tsx': `
    import { lazy, Suspense } from 'react';
    import { Card } from './card';
    const Lazy = lazy(() => import('./lazy'));
    export default function Other() {
      return <main><Card id="other" top={3} /><Suspense><Lazy /></Suspense></main>;
    }`,
  'app/lazy.tsx': `
    import { Card } from './card';
    export default function Lazy() { return <Card id="lazy" top={4} />; }`,
  'gzip.mjs': `
    import http from 'node:http';
    import { pipeline } from 'node:stream';
    import { createEngine } from 'atomsheet';
    import { createNodeStyleStream } from 'atomsheet/server/node';
    import compression from 'compression';
    import { createElement as h, lazy, Suspense } from 'react';
    import { renderToPipeableStream } from 'react-dom/server';
    const Never = lazy(() => new Promise(() => {}));
    const server = http.createServer((request, response) => compression()(request, response, () => {
      response.setHeader('content-type', 'text/html');
      const { pipe } = renderToPipeableStream(h('main', null, h(Suspense, { fallback: 'Waiting' }, h(Never))), {
        onShellReady() {
          const styled = pipe(createNodeStyleStream(createEngine()));
          if (request.url === '/pipe') styled.pipe(response);
          else pipeline(styled, response, () => {});
        },
      });
    }));
    server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
};

const browser = useBrowser();

const bin = (name) => `node_modules/.bin/${name}`;

let folder;

beforeAll(async () => {
  folder = await installedApp('react-router');
  const recipe = recipeFiles('React Router');
  // The tests decide when late content comes, however busy the machine is.
  const entry = recipe['app/entry.server.tsx'].replace('5_000', '600_000');
  const config = recipe['vite.config.ts'].replace('plugins: [', '$&tailwind(), ');
  addFiles(folder, {
    ...FILES,
    ...recipe,
    'app/entry.server.tsx': entry,
    'vite.config.ts': `import tailwind from '@tailwindcss/vite';\n${config}`,
  });
}, INSTALL_TIMEOUT);

describe.each(['development', 'production'])('in %s', (mode) => {
  let server;
  beforeAll(async () => {
    const env = { NODE_ENV: mode, HOST: '127.0.0.1', PORT: await freePort() };
    const dev = [bin('react-router'), 'dev', '--host', env.HOST, '--port', env.PORT];
    if (mode === 'production') await run('node', [bin('react-router'), 'build'], folder, env);
    const args = mode === 'production' ? [bin('react-router-serve'), 'build/server/index.js'] : dev;
    server = await startServer(args, folder, env);
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());
  // React Router announces its next version to every app.
  const output = () => server.output().replaceAll('Future Flag Warning', '');
  afterEach(() => expect(warningsIn(output())).toEqual([]));

  const release = () => fetch(`${server.origin}/release`);

  test('a page streams, hydrates, switches its theme and goes to a lazy route', async () => {
    const { page, problems } = await openWatched(browser);
    await page.goto(server.origin, { waitUntil: 'commit' });
    await hydrated(page, 'shell');
    expect(await page.textContent('main')).toContain('Waiting');
    await release();
    await hydrated(page, 'late');
    expect(await colorOf(page, 'late')).toBe(TEXT_COLORS.light);

    await page.click('#shell button');
    expect(await colorOf(page, 'late')).toBe(TEXT_COLORS.dark);

    await page.evaluate('window.isSameDocument = true');
    await page.click('a');
    await hydrated(page, 'lazy');
    expect([await page.evaluate('window.isSameDocument'), await problems()]).toEqual([true, []]);

    await page.reload();
    await hydrated(page, 'lazy');
    expect([await colorOf(page, 'lazy'), await problems()]).toEqual([TEXT_COLORS.dark, []]);
    await page.close();
  });

  test('the page is styled with JavaScript off', async () => {
    const { page, problems } = await openWatched(browser, { javaScriptEnabled: false });
    await page.goto(`${server.origin}/other`);
    expect([await colorOf(page, 'other'), await problems()]).toEqual([TEXT_COLORS.light, []]);
    await page.close();
  });
});

test.each(['pipe', 'pipeline'])(
  'by %s, the shell passes the compression middleware',
  async (way) => {
    const server = await startServer(['gzip.mjs'], folder);
    try {
      const response = await fetch(`${server.origin}/${way}`, {
        headers: { 'accept-encoding': 'gzip' },
      });
      let html = '';
      for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
        if ((html += text).includes('</main>')) break;
      }
      expect(response.headers.get('content-encoding')).toBe('gzip');
      expect(html).toContain('Waiting');
    } finally {
      await server.stop();
    }
  },
);

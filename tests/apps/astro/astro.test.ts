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

const ASTRO = 'node_modules/.bin/astro';
const QUIET = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };

const pageOf = (body, script = '') => `---
import { Card } from '../card';
import Layout from '../layouts/Layout.astro';
${script}
---
<Layout>${body}</Layout>`;

const FILES = {
  'astro.config.mjs': `
    import node from '@astrojs/node';
    import react from '@astrojs/react';
    import tailwind from '@tailwindcss/vite';
    export default {
      adapter: node({ mode: 'standalone' }),
      integrations: [react()],
      devToolbar: { enabled: false },
      vite: { plugins: [tailwind()] },
    };`,
  'public/favicon.ico': '',
  'src/app.css': APP_CSS,
  'src/themes.ts': THEMES,
  'src/card.tsx': COMPONENTS,
  'src/Deferred.astro': `---\nimport { Card } from './card';\n---\n<Card id="deferred" top={6} client:load />`,
  'src/pages/index.astro': pageOf(`
    <Card id="still" top={1} />
    <Card id="island" top={2} client:load />
    <Card id="only" top={3} client:only="react" />
    <a href="/demand?top=4">Next</a>`),
  'src/pages/demand.astro': pageOf(
    `<Card id="asked" top={Number(Astro.url.searchParams.get('top'))} />
    <Card id="second" top={5} client:load />
    <Deferred server:defer />
    <a href="/plain">Next</a>`,
    `import Deferred from '../Deferred.astro';\nexport const prerender = false;`,
  ),
  'src/pages/plain.astro': pageOf('<Card id="plain" top={7} /><a href="/bare">Next</a>'),
  'src/pages/bare.astro': pageOf(
    '<p id="bare" class="global" data-look="text-indent:0px">Bare</p><a href="/plain">Next</a>',
  ),
  'src/pages/data.ts': `
    export const prerender = false;
    export const GET = () => Response.json('</head>');`,
};

const browser = useBrowser();

let folder;
beforeAll(async () => {
  folder = await installedApp('astro');
  addFiles(folder, { ...FILES, ...recipeFiles('Astro') });
}, INSTALL_TIMEOUT);

describe.each(['development', 'production'])('in %s', (mode) => {
  let server;
  let built = '';
  beforeAll(async () => {
    const env = { ...QUIET, NODE_ENV: mode, HOST: '127.0.0.1', PORT: await freePort() };
    const dev = [ASTRO, 'dev', '--host', env.HOST, '--port', env.PORT];
    if (mode === 'production') built = await run('node', [ASTRO, 'build'], folder, env);
    server = await startServer(
      mode === 'production' ? ['dist/server/entry.mjs'] : dev,
      folder,
      env,
    );
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());
  afterEach(() => expect(warningsIn(built + server.output())).toEqual([]));

  test('islands and still components keep their styles and theme through page swaps', async () => {
    const { page, problems } = await openWatched(browser);
    await page.goto(server.origin);
    await hydrated(page, 'island');
    await hydrated(page, 'only');
    expect(await colorOf(page, 'still')).toBe(TEXT_COLORS.light);

    await page.click('#island button');
    expect(await colorOf(page, 'still')).toBe(TEXT_COLORS.dark);

    await page.evaluate('window.isSameDocument = true');
    await page.click('a');
    await hydrated(page, 'second');
    await hydrated(page, 'deferred');
    for (const id of ['plain', 'bare']) {
      await page.click('a');
      await page.waitForSelector(`#${id}`);
      await page.waitForSelector('html:not([data-astro-transition])');
      expect(await problems()).toEqual([]);
    }
    expect(await page.evaluate('window.isSameDocument')).toBe(true);

    // No module of these pages knows the switch.
    await page.reload();
    await page.click('a');
    await page.waitForSelector('html:not([data-astro-transition]) #plain');
    expect([await colorOf(page, 'plain'), await problems()]).toEqual([TEXT_COLORS.dark, []]);
    await page.close();
  });

  test.each([
    ['a static', '/', 'still'],
    ['an on-demand', '/demand?top=4', 'asked'],
  ])('%s page is styled with JavaScript off', async (_, url, id) => {
    const { page, problems } = await openWatched(browser, { javaScriptEnabled: false });
    await page.goto(server.origin + url);
    expect([await colorOf(page, id), await problems()]).toEqual([TEXT_COLORS.light, []]);
    await page.close();
  });

  test('requests at the same time get their own rules, and other responses get none', async () => {
    const read = async (url) => (await fetch(server.origin + url)).text();
    const tops = [901, 902, 903, 904];
    const pages = await Promise.all(tops.map((top) => read(`/demand?top=${top}`)));
    expect(pages.map((html) => html.match(/\{top:90\dpx|<\/head>/g))).toEqual(
      tops.map((top) => [`{top:${top}px`, '</head>']),
    );
    expect(await read('/data')).toBe('"</head>"');
  });
});

import { useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { startServer } from '../../support/server';
import { installedApp } from '../support/install';
import { recipeFiles } from '../support/recipes';
import { framesOf, MODES, pageWith, serve, valuesOf, visit, VITE } from './vite';

const browser = useBrowser();

let project, server;
beforeAll(async () => {
  project = await installedApp('bundlers');
}, INSTALL_TIMEOUT);
afterEach(() => server?.stop());

/** An expression for some computed values of an element, if it is there. */
const look = (selector, ...names) =>
  `(node => node && ${JSON.stringify(names)}.map((name) => getComputedStyle(node)[name]).join(' '))(document.querySelector('${selector}'))`;

test.each(MODES)('Vite in %s: a chosen theme is back in the first frame', async (mode) => {
  const files = recipeFiles('Vite');
  const folder = createFolder({ ...files, 'index.html': pageWith('/src/main.jsx') }, project);
  server = await serve(folder, mode);
  const { page, messages } = await visit(browser, server.origin);

  expect(await valuesOf(page, 'button', 'padding', 'color')).toEqual(['16px', 'rgb(17, 17, 17)']);
  expect((await page.getAttribute('button', 'class')).match(/from:\S+/g)).toEqual(
    mode === 'development'
      ? ['from:Button@src/app.styles.js', 'from:Button.root@src/app.styles.js']
      : null,
  );
  await page.click('button');
  expect(await framesOf(page, look('button', 'padding', 'color'))).toEqual([
    '16px rgb(238, 238, 238)',
  ]);
  expect(messages).toEqual([]);

  // This is the page before the app's script has come. In development, it has no CSS by then.
  await page.route(/main\.jsx|assets\/.*\.js/, (route) => route.abort());
  await page.reload();
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  expect(await valuesOf(page, 'body', 'backgroundColor')).toEqual([
    mode === 'development' ? 'rgba(0, 0, 0, 0)' : 'rgb(17, 17, 17)',
  ]);
  expect(await page.content()).toContain(files['head.html'].split('\n')[1]);
});

const VUE_SERVER = `import fs from 'node:fs';
  import http from 'node:http';
  import { createServer } from 'vite';

  const server = http.createServer();
  const vite = process.env.NODE_ENV === 'development' &&
    (await createServer({ appType: 'custom', server: { middlewareMode: true, hmr: { server } } }));

  async function respond({ url }, response) {
    if (url.startsWith('/assets/')) {
      const type = url.endsWith('.css') ? 'text/css' : 'text/javascript';
      return response.writeHead(200, { 'content-type': type }).end(fs.readFileSync('dist' + url));
    }
    const template = vite
      ? await vite.transformIndexHtml(url, fs.readFileSync('index.html', 'utf8'))
      : fs.readFileSync('dist/index.html', 'utf8');
    const { render } = await (vite ? vite.ssrLoadModule('/src/entry-server.js') : import('./server/entry-server.js'));
    const { head, body } = await render();
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(template.replace('</head>', head + '</head>').replace('"root">', '"root">' + body));
  }

  server.on('request', (request, response) =>
    vite ? vite.middlewares(request, response, () => respond(request, response)) : respond(request, response));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

test.each(MODES)('Vue in %s: styled from a server, hydrated, and with no server', async (mode) => {
  const files = recipeFiles('Vue');
  const env = { NODE_ENV: mode };
  const folder = createFolder(
    {
      ...files,
      'package.json': '{ "type": "module" }',
      'index.html': pageWith('/src/entry-client.js'),
      'server.js': VUE_SERVER,
      'src/mine.css': '#root { order: 1 } [class] { margin: 1px }',
      'src/entry-client.js': `import './mine.css';\n${files['src/entry-client.js']}
        createApp(App).mount(document.body.appendChild(document.createElement('aside')));
        import { createApp } from 'vue';`,
    },
    project,
  );
  if (mode === 'production') {
    await run('node', [VITE, 'build'], folder, env);
    const ssr = ['--ssr', 'src/entry-server.js', '--outDir', 'server'];
    await run('node', [VITE, 'build', ...ssr], folder, env);
  }
  server = await startServer(['server.js'], folder, env);

  const still = await visit(browser, server.origin, { javaScriptEnabled: false });
  expect(await valuesOf(still.page, 'button', 'margin', 'padding')).toEqual(['8px', '16px']);

  const { page, messages } = await visit(browser, server.origin);
  expect(await valuesOf(page, 'aside button', 'margin', 'padding')).toEqual(['8px', '16px']);
  expect(await framesOf(page, look('button', 'margin', 'padding'))).toEqual(['8px 16px']);
  expect(await valuesOf(page, '#root', 'order')).toEqual(['1']);

  const sent = await still.page.getAttribute('button', 'class');
  expect(await page.getAttribute('aside button', 'class')).toBe(sent);
  expect(sent.match(/from:\S+/g)).toEqual(
    mode === 'development' ? ['from:sheet.button@src/App.vue'] : null,
  );
  expect([still.messages, messages]).toEqual([[], []]);
});

test.each(MODES)('Tailwind in %s: its reset loses and its utilities win', async (mode) => {
  const [css, extracted, app] = ['./app.css', 'atomsheet/extracted', './app.jsx'];
  const entries = {
    first: `import '${css}'; import '${app}';`,
    last: `import '${app}'; import '${css}';`,
    lazy: `import '${app}'; requestAnimationFrame(() => import('${css}'));`,
    'extracted-first': `import '${css}'; import '${extracted}'; import '${app}';`,
    'extracted-last': `import '${extracted}'; import '${app}'; import '${css}';`,
    'extracted-lazy': `import '${extracted}'; import '${app}'; requestAnimationFrame(() => import('${css}'));`,
  };
  const names = Object.keys(entries);
  const folder = createFolder(
    {
      ...recipeFiles('Tailwind'),
      ...Object.fromEntries(names.map((name) => [`src/${name}.js`, entries[name]])),
      ...Object.fromEntries(names.map((name) => [`${name}.html`, pageWith(`/src/${name}.js`)])),
      'src/app.jsx': `import { useThemeStyles } from 'atomsheet/react';
        import { flushSync } from 'react-dom';
        import { createRoot } from 'react-dom/client';
        import { Card, system } from './card.styles';
        const headings = system.createThemeStyles(() => ({ h1: { fontSize: 30, margin: 5 } }));
        function App() {
          useThemeStyles(headings);
          return <><h1 className="m-2">Title</h1><Card id="plain" /><Card id="tight" className="p-1 dark:p-2" /></>;
        }
        flushSync(() => createRoot(document.getElementById('root')).render(<App />));`,
      'vite.config.js': `import tailwind from '@tailwindcss/vite';
        import { atomsheet } from 'atomsheet/build';
        export default {
          plugins: [tailwind(), atomsheet.vite({ include: 'src/*.styles.js' })],
          build: { rollupOptions: { input: ${JSON.stringify(names.map((name) => `${name}.html`))} } },
        };`,
    },
    project,
  );
  server = await serve(folder, mode);

  const { page, messages } = await visit(browser, 'about:blank');
  for (const name of names) {
    await page.goto(`${server.origin}/${name}.html`);
    await page.waitForFunction(`${look('h1', 'boxSizing')} === 'border-box'`);
    expect([
      name,
      await valuesOf(page, '#plain', 'padding', 'borderTopWidth'),
      await valuesOf(page, '#tight', 'padding'),
      await valuesOf(page, 'h1', 'fontSize', 'margin'),
    ]).toEqual([name, ['16px', '1px'], ['4px'], ['30px', '8px']]);
  }

  await page.emulateMedia({ colorScheme: 'dark' });
  const paddings = [];
  for (const theme of ['light', 'dark', undefined]) {
    await page.$eval(
      'html',
      (html, name) => (name ? (html.dataset.theme = name) : delete html.dataset.theme),
      theme,
    );
    paddings.push(...(await valuesOf(page, '#tight', 'padding')));
  }
  expect(paddings).toEqual(['4px', '8px', '8px']);
  expect(messages).toEqual([]);
});

import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { computedStyles, openFolder } from '../../support/pages';
import { copyExample } from '../support/examples';
import { installedApp } from '../support/install';
import { filesIn, PARSER } from './builds';
import { pageWith, serve, valuesOf, visit, VITE } from './vite';

const STRICT = { 'content-security-policy': "style-src 'self'" };
const PRODUCTION = { NODE_ENV: 'production' };

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedApp('bundlers');
}, INSTALL_TIMEOUT);

const configWith = (options, rest = '') => `import { atomsheet } from 'atomsheet/build';
  export default { plugins: [atomsheet.vite(${JSON.stringify(options)})], ${rest} };`;

const sheetWith = (block) => `import { createComponentStyles } from 'atomsheet';
  export const sheet = createComponentStyles(() => ({ p: { ${block} } }));`;

const SHOW = `import { createEngine } from 'atomsheet';
  export const show = (id, ...sheets) => document.body.append(
    Object.assign(document.createElement('p'), { id, className: createEngine().render(sheets)('p') }));`;

const build = (folder, ...args) => run('node', [VITE, 'build', ...args], folder, PRODUCTION);
const distOf = (folder) => path.join(folder, 'dist');
const textIn = (folder) => Object.values(filesIn(distOf(folder))).join();

test('the example is the same page compiled, inserts nothing, and ships no parser', async () => {
  const folders = [{}, { 'vite.config.ts': configWith({}) }].map((files) =>
    copyExample('vite', project, files),
  );
  const looks = [];
  for (const [index, folder] of folders.entries()) {
    await build(folder);
    const { page, messages } = await openFolder(browser, distOf(folder), index ? {} : STRICT);
    looks.push([]);
    for (const width of [500, 900]) {
      await page.setViewportSize({ width, height: 400 });
      await page.click('button');
      looks[index].push(await computedStyles(page, 'body, body *'));
    }
    expect([await page.evaluate('inserted.length > 0'), messages]).toEqual([!!index, []]);
    expect(PARSER.test(textIn(folder))).toBe(!!index);
  }
  expect(looks[0]).toEqual(looks[1]);
});

test('the development server interprets', async () => {
  const server = await serve(copyExample('vite', project), 'development');
  try {
    const { page } = await visit(browser, server.origin);
    expect(await valuesOf(page, 'button', 'borderRadius')).toEqual(['6px']);
    expect(await page.getAttribute('button', 'class')).toContain('Button');
    expect(server.output()).not.toContain('Atomsheet compiled');
  } finally {
    await server.stop();
  }
});

test('each page with styles links the file last, even if only a lazy chunk has them', async () => {
  const input = "build: { rollupOptions: { input: ['index.html', 'eager.html', 'bare.html'] } }";
  const folder = createFolder(
    {
      'vite.config.mjs': configWith({ compile: 'strict', prefix: 'shop' }, input),
      'index.html': pageWith('/index.js'),
      'index.js': "import './app.css'; import('./lazy.js');",
      'app.css': '.outside { order: 9 }',
      'lazy.js': `import { sheet } from './sheet.js?part';
        import { show } from './show.js';
        import text from './sheet.js?raw';
        show('a', sheet);
        a.classList.add('outside');
        a.title = text;`,
      'sheet.js': sheetWith('order: 1'),
      'show.js': SHOW,
      'eager.html': pageWith('/lazy.js'),
      'bare.html': pageWith('/bare.js'),
      'bare.js': 'console.log(1);',
    },
    project,
  );
  await build(folder);

  const linksOf = (name) =>
    fs.readFileSync(path.join(distOf(folder), name), 'utf8').match(/<link rel="stylesheet".*?>/g);
  const file = expect.stringMatching(/atoms-.*data-atomsheet-file/);
  expect(['index.html', 'eager.html', 'bare.html'].map(linksOf)).toEqual([
    [expect.not.stringContaining('atoms'), file],
    [file],
    null,
  ]);
  const { page, messages } = await openFolder(browser, distOf(folder), STRICT);
  expect(await valuesOf(page, '#a', 'order')).toEqual(['1']);
  expect(await page.evaluate('[a.className, a.title, document.styleSheets.length]')).toEqual([
    expect.stringMatching(/^shop\w+ outside$/),
    sheetWith('order: 1'),
    2,
  ]);
  expect(messages).toEqual([]);
});

test('two libraries get a CSS file each, and do not collide on one page', async () => {
  const orders = { shop: '1', admin: '2' };
  const site = {};
  for (const [name, order] of Object.entries(orders)) {
    const library =
      "build: { lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: () => 'main.js' } }";
    const folder = createFolder(
      {
        'package.json': JSON.stringify({ name }),
        'vite.config.mjs': configWith(
          { compile: 'strict' },
          `${library}, define: { 'process.env.NODE_ENV': '"production"' }`,
        ),
        'main.js': `import { show } from './show.js'; ${sheetWith(`order: ${order}, top: 0`)} show('${name}', sheet);`,
        'show.js': SHOW,
      },
      project,
    );
    await build(folder);
    const files = filesIn(distOf(folder));
    expect(files['atoms.css']).toContain(`{order:${order}}\n`);
    Object.assign(site, { [`${name}.css`]: files['atoms.css'], [`${name}.js`]: files['main.js'] });
  }
  const tags = Object.keys(orders).map(
    (name) => `<link rel="stylesheet" href="${name}.css"><script defer src="${name}.js"></script>`,
  );
  const folder = createFolder({ ...site, 'index.html': `<!doctype html>${tags.join('')}` });
  const { page, messages } = await openFolder(browser, folder, STRICT);
  for (const [name, order] of Object.entries(orders))
    expect(await valuesOf(page, `#${name}`, 'order')).toEqual([order]);
  expect(messages).toEqual([]);
});

test('a .vue file is compiled, and its source map keeps its lines', async () => {
  const folder = createFolder(
    {
      'vite.config.mjs': `import vue from '@vitejs/plugin-vue';
        ${configWith({ compile: 'strict' }, 'build: { sourcemap: true }').replace('[', '[vue(), ')}`,
      'index.html': pageWith('/main.js'),
      'main.js': `import { createApp } from 'vue';
        import Page from './Page.vue';
        createApp(Page).mount('#root');`,
      'Page.vue': `<script setup lang="ts">
        import { createComponentStyles } from 'atomsheet';
        import { css } from 'atomsheet/text';
        import { useStyles } from 'atomsheet/vue';
        const sheet = createComponentStyles(() => ({
          p: css\`order: 3\`,
        }));
        const cx = useStyles(sheet);
        console.debug('landmark');
        </script><template><p :class="cx('p')" /></template>`,
    },
    project,
  );
  await build(folder);
  const { page, messages } = await openFolder(browser, distOf(folder), STRICT);
  expect([await valuesOf(page, 'p', 'order'), messages]).toEqual([['3'], []]);
  expect(textIn(folder)).not.toMatch(PARSER);

  const [name, code] = Object.entries(filesIn(distOf(folder))).find(([key]) => key.endsWith('.js'));
  const before = code.slice(0, code.indexOf('landmark')).split('\n');
  const map = JSON.parse(fs.readFileSync(path.join(distOf(folder), `${name}.map`), 'utf8'));
  expect(new SourceMap(map).findEntry(before.length - 1, before.at(-1).length)).toMatchObject({
    originalSource: expect.stringContaining('Page.vue'),
    originalLine: 8,
  });
});

describe('an app with a server and two dependencies', () => {
  const dependency = (name, block) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({
      name,
      type: 'module',
      exports: './index.js',
      peerDependencies: { atomsheet: '*' },
    }),
    [`node_modules/${name}/index.js`]: sheetWith(block),
  });
  const include = ['*.jsx', 'node_modules/named/*.js'];
  const FILES = {
    ...dependency('named', 'top: 1'),
    ...dependency('other', 'left: 2, order: 2'),
    'package.json': '{ "type": "module" }',
    'vite.config.mjs': configWith({ compile: 'strict', include, prefix: 'app' }),
    'index.html': pageWith('/client.jsx'),
    'App.jsx': `import { createSystem } from 'atomsheet';
      import { createStyled, useStyles } from 'atomsheet/react';
      import { sheet as named } from 'named';
      import { sheet as other } from 'other';
      const system = createSystem({ media: { md: '(min-width: 700px)' } });
      const Box = createStyled(system).p({ padding: 1, '@variants': { 'size:sm': { order: 3 }, 'size:lg': { order: 4 } } });
      const sheet = system.createComponentStyles(() => ({ p: { paddingLeft: 5 }, wide: { padding: 6 } }));
      export function App() {
        return <Box id="seen" size={{ initial: 'sm', md: 'lg' }} className={useStyles(named)('p')} />;
      }
      export function Unseen({ data }) {
        const cx = useStyles(sheet);
        return <>
          <Box id="choice" {...JSON.parse(data)} />
          <p id="merge" className={cx(...JSON.parse('["wide", "p"]'))} />
          <Box id="mixed" size="sm" className={useStyles(other)('p')} />
        </>;
      }`,
    'client.jsx': `import { createRoot } from 'react-dom/client';
      import { App, Unseen } from './App.jsx';
      const data = '{ "size": { "initial": "lg", "md": "sm" } }';
      createRoot(root).render(<><App /><Unseen data={data} /></>);`,
    'server.jsx': `import { renderToString } from 'react-dom/server';
      import { App } from './App.jsx';
      console.log(renderToString(<App />));`,
  };

  let folder, summary, markup;
  beforeAll(async () => {
    folder = createFolder(FILES, project);
    summary = await build(folder);
    await build(folder, '--ssr', 'server.jsx', '--outDir', 'server');
    markup = await run('node', ['server/server.js'], folder, PRODUCTION);
  });

  test('compiles only the dependency that "include" names', () => {
    expect(summary.match(/node_modules\S+(?=:\d+:\d+)/g)).toEqual(['node_modules/other/index.js']);
    expect(markup).toContain(/\.(app\w+)\{top:1px\}/.exec(textIn(folder))[1]);
  });

  test("merges and chooses what no build can see, under style-src 'self'", async () => {
    const { page, messages } = await openFolder(browser, distOf(folder), STRICT);
    expect(await valuesOf(page, '#choice', 'order')).toEqual(['3']);
    expect(await valuesOf(page, '#merge', 'paddingTop', 'paddingLeft')).toEqual(['6px', '5px']);
    expect(await valuesOf(page, '#mixed', 'order', 'left')).toEqual(['2', '2px']);
    await page.setViewportSize({ width: 400, height: 400 });
    expect(await valuesOf(page, '#choice', 'order')).toEqual(['4']);
    expect(await page.evaluate('inserted')).not.toEqual([]);
    expect(messages).toEqual([]);
    expect(markup).toContain(`class="${await page.getAttribute('#seen', 'class')}"`);
  });

  test('needs no provider on the server, and no script on the page', async () => {
    const html = fs.readFileSync(path.join(distOf(folder), 'index.html'), 'utf8');
    const site = createFolder({
      ...filesIn(distOf(folder)),
      'index.html': html.replace(/<script.*?<\/script>/g, '').replace('<body>', `<body>${markup}`),
    });
    const { page } = await openFolder(browser, site, STRICT);
    expect(await valuesOf(page, '#seen', 'order', 'top', 'padding')).toEqual(['4', '1px', '1px']);
    await page.setViewportSize({ width: 400, height: 400 });
    expect(await valuesOf(page, '#seen', 'order')).toEqual(['3']);
  });
});

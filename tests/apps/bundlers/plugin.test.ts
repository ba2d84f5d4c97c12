import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { computedStyles, openFolder } from '../../support/pages';
import { watchConsole } from '../../support/react';
import { startServer } from '../../support/server';
import { copyExample } from '../support/examples';
import { installedApp } from '../support/install';

const STRICT = { 'content-security-policy': "style-src 'self'" };
const VITE = '../node_modules/vite/bin/vite.js';
const PRODUCTION = { NODE_ENV: 'production' };

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedApp('bundlers');
}, INSTALL_TIMEOUT);

const configWith = (options) => `import { atomsheet } from 'atomsheet/build';
  export default { plugins: [atomsheet.vite(${JSON.stringify(options)})] };`;

/** The Vite example, with extraction in place of the compiler. */
function copyExtractedExample() {
  const folder = copyExample('vite', project, {
    'vite.config.ts': configWith({
      include: ['src/**/*.styles.ts', 'src/**/*.sheet.css'],
      uses: [{ from: 'Button', variants: { size: { initial: 'sm', md: 'lg' } } }],
    }),
  });
  const main = path.join(folder, 'src/main.tsx');
  fs.writeFileSync(main, `import 'atomsheet/extracted';\n${fs.readFileSync(main, 'utf8')}`);
  return folder;
}

async function buildWithVite(folder, headers) {
  // Vite's minifier respells values, as `0%` for `0px`, which would hide a real difference.
  await run('node', [VITE, 'build', '--minify', 'false'], folder, PRODUCTION);
  return openFolder(browser, path.join(folder, 'dist'), headers);
}

function scriptsIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join();
}

test('the Vite example looks the same extracted, inserts nothing, and ships no CSS parser', async () => {
  const folder = copyExtractedExample();
  const extracted = await buildWithVite(folder, STRICT);
  const plain = await buildWithVite(
    copyExample('vite', project, { 'vite.config.ts': configWith({}) }),
  );

  const looks = async ({ page }) => {
    const all = [];
    for (const width of [500, 900]) {
      await page.setViewportSize({ width, height: 400 });
      await page.click('button');
      await page.hover('button');
      all.push(await computedStyles(page, 'body, body *'));
    }
    return all;
  };
  expect(await looks(extracted)).toEqual(await looks(plain));
  expect((await computedStyles(extracted.page, 'button'))[0]).toMatchObject({
    'border-left-width': '4px',
    'padding-top': '8px',
  });

  expect(await plain.page.evaluate('inserted')).not.toEqual([]);
  expect(await extracted.page.evaluate('[inserted, document.querySelector("style")]')).toEqual([
    [],
    null,
  ]);
  expect([extracted.messages, plain.messages]).toEqual([[], []]);
  expect(scriptsIn(path.join(folder, 'dist'))).not.toMatch(/postcss|Unclosed block/i);
});

test('the gallery looks the same extracted, and inserts only what its modules do not export', async () => {
  const files = (options) => ({
    'vite.config.mjs': configWith(options),
    'index.html':
      '<!doctype html><div id="root"></div><script type="module" src="/main.tsx"></script>',
    'main.tsx': `import 'atomsheet/extracted';
      import { createRoot } from 'react-dom/client';
      import { Gallery } from './Gallery';
      createRoot(document.getElementById('root')).render(<Gallery />);`,
  });
  const extracted = await buildWithVite(
    copyExample('gallery', project, files({ include: ['system.ts', 'components/*'] })),
  );
  const plain = await buildWithVite(copyExample('gallery', project, files({})));

  for (const colorScheme of ['light', 'dark']) {
    for (const { page } of [extracted, plain]) await page.emulateMedia({ colorScheme });
    const expected = await computedStyles(plain.page, 'body, body *');
    expect(expected.length).toBeGreaterThan(100);
    expect(await computedStyles(extracted.page, 'body, body *')).toEqual(expected);
  }
  const [few, all] = await Promise.all(
    [extracted, plain].map(({ page }) => page.evaluate('inserted.length')),
  );
  expect(few).toBeLessThan(all * 0.7);
});

test("Vite's development server reloads sheets, text and global styles", async () => {
  const folder = copyExtractedExample();
  const edit = (name, from, to) => {
    const file = path.join(folder, 'src', name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
  };
  // React's own plugin would do this.
  fs.appendFileSync(
    path.join(folder, 'src/main.tsx'),
    "import.meta.hot.accept('./App', (next) => root.render(<next.App />));",
  );
  edit('main.tsx', /(createRoot\(.*\))\.render/, 'const root = $1; root.render');
  edit('system.styles.ts', 'media:', "prefix: 'ds', media:");

  const server = await startServer([VITE, '--host', '127.0.0.1', '--port', '0'], folder, {
    NODE_ENV: 'development',
  });
  try {
    const page = await browser.open();
    const messages = watchConsole(page);
    const until = (selector, name, value) =>
      page.waitForFunction(
        `(node => node && getComputedStyle(node).${name} === "${value}")(document.querySelector("${selector}"))`,
      );
    await Promise.all([
      page.waitForEvent('console', (message) => message.text() === '[vite] connected.'),
      page.goto(server.origin),
    ]);
    await until('button', 'borderRadius', '6px');
    await page.evaluate('window.isSamePage = true');

    edit('button.styles.ts', '6px', '9px');
    await until('button', 'borderRadius', '9px');
    edit('card.sheet.css', 'margin-top: 0', 'margin-top: 5px');
    await until('h1', 'marginTop', '5px');
    edit('system.styles.ts', 'margin: 0', 'padding: 3px');
    await until('body', 'paddingTop', '3px');
    await until('body', 'marginTop', '8px');

    const added = path.join(folder, 'src/added.styles.ts');
    fs.writeFileSync(
      added,
      `import { createSystem } from 'atomsheet';
      export const more = createSystem({}).createThemeStyles(() => ({ body: { order: 4 } }));`,
    );
    await until('body', 'order', '4');
    fs.rmSync(added);
    await until('body', 'order', '0');

    expect(await page.textContent('style[data-vite-dev-id]')).toContain('border-radius:9px');
    expect([await page.evaluate('window.isSamePage'), messages]).toEqual([true, []]);

    // The root's old tokens leave the file, so that a fresh page does not get them.
    edit('system.styles.ts', '1: 4', '1: 3');
    await until('html', "getPropertyValue('--ds-space-1')", '3px');
    await page.waitForFunction(() =>
      document.querySelector('style[data-vite-dev-id]').textContent.includes('--ds-space-1:3px'),
    );
    await page.reload();
    await until('button', 'borderRadius', '9px');
    expect(await page.textContent('style[data-vite-dev-id]')).not.toMatch(
      /:root.*--ds-space-1:4px/,
    );
  } finally {
    await server.stop();
  }
});

const APP = {
  'dist/index.html':
    '<!doctype html><link rel="stylesheet" href="atoms.css"><p></p><script src="main.js"></script>',
  'a.sheet.css': '.a { top: 1px }',
  'b.styles.js': `import { createComponentStyles } from 'atomsheet';
    import { css as tag, utilities } from 'atomsheet/text';
    const shadowed = (tag) => tag\`{\`;
    export const sheet = createComponentStyles(() => ({ b: tag\`\${tag\`left: \${shadowed(() => 2)}px\`} \${utilities('order:3')}\` }));`,
  'main.js': `import 'atomsheet/extracted';
    import { createComponentStyles, createEngine } from 'atomsheet';
    import a from './a.sheet.css';
    import { sheet } from './b.styles.js';
    const unseen = createComponentStyles(() => ({ c: { right: 4 } }));
    document.querySelector('p').className = createEngine().render([a, sheet, unseen])('a', 'b', 'c');`,
};

test.each([
  [
    'esbuild',
    `await require('esbuild').build({ entryPoints: ['main.js'], bundle: true, outfile: 'dist/main.js', plugins: [plugin] })`,
  ],
  [
    'rollup',
    `const { nodeResolve } = require('@rollup/plugin-node-resolve');
    const bundle = await require('rollup').rollup({ input: 'main.js', plugins: [plugin, nodeResolve()] });
    await bundle.write({ dir: 'dist', format: 'iife' })`,
  ],
  [
    'webpack',
    `const stats = await require('util').promisify(require('webpack'))({ mode: 'production', entry: './main.js', plugins: [plugin] });
    if (stats.hasErrors()) throw new Error(stats.toString())`,
  ],
])('%s writes the file, and the runtime inserts only the rest', async (name, script) => {
  const folder = createFolder(
    {
      ...APP,
      'build.cjs': `const plugin = require('atomsheet/build').atomsheet.${name}({ include: '*.{sheet.css,styles.js}' });
    (async () => { ${script} })();`,
    },
    project,
  );
  await run('node', ['build.cjs'], folder);

  const { page, messages } = await openFolder(browser, path.join(folder, 'dist'));
  expect(messages).toEqual([]);
  expect((await computedStyles(page, 'p'))[0]).toMatchObject({
    top: '1px',
    left: '2px',
    order: '3',
    right: '4px',
  });
  expect(await page.evaluate('inserted')).toEqual([expect.stringContaining('right:4px')]);
  expect(scriptsIn(path.join(folder, 'dist'))).not.toMatch(/postcss|Unclosed block/i);
});

const MODULE = {
  'dist/index.html': '<!doctype html><p></p><script src="main.js"></script>',
  'src/a.sheet.css': `@order written;
    .a { composes: half from '@/grid.sheet.css'; animation: k 0s forwards; mask-image: image-set("./my%20p.svg?v=1" 1x) }
    @keyframes k { to { top: 3px } }`,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/grid.sheet.css': '.row > * { order: 1 }\n.half { order: 2 }',
  'src/my p.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'main.js': `import { createEngine } from 'atomsheet';
    import a from '@/a.sheet.css';
    document.querySelector('p').className = createEngine().render(a)('a');`,
};

test.each([
  [
    'esbuild',
    `const { warnings } = await require('esbuild').build({ entryPoints: ['main.js'], bundle: true, outfile: 'dist/main.js', plugins: [plugin],
      loader: { '.svg': 'dataurl' } });
    console.log(warnings.map(({ text }) => text).join('\\n'))`,
  ],
  [
    'vite',
    `const { build } = await import('vite');
    await build({ plugins: [plugin], resolve: { alias }, logLevel: 'silent', build: { emptyOutDir: false,
      rollupOptions: { input: 'main.js', output: { format: 'iife', entryFileNames: 'main.js' }, onwarn: ({ message }) => console.log(message) } } })`,
  ],
  [
    'webpack',
    `const stats = await require('util').promisify(require('webpack'))({ mode: 'production', entry: './main.js', plugins: [plugin],
      resolve: { alias }, module: { rules: [{ test: /svg$/, type: 'asset/inline' }] } });
    if (stats.hasErrors()) throw new Error(stats.toString());
    console.log(stats.compilation.warnings.map(({ message }) => message).join('\\n'))`,
  ],
])(
  '%s imports a CSS module by an alias, with its assets, and warns of its order once',
  async (name, script) => {
    const build = `const plugin = require('atomsheet/build').atomsheet.${name}();
    const alias = { '@': require('path').resolve('src') };
    (async () => { ${script} })();`;
    const folder = createFolder({ ...MODULE, 'build.cjs': build }, project);
    const output = await run('node', ['build.cjs'], folder);
    expect(output.match(/src\/grid.sheet.css:1:1: .*@order written/g)).toHaveLength(1);

    const { page, messages } = await openFolder(browser, path.join(folder, 'dist'));
    expect(messages).toEqual([]);
    expect((await computedStyles(page, 'p'))[0]).toMatchObject({
      order: '2',
      top: '3px',
      'mask-image': expect.stringMatching(/^image-set\(url\("data:image\/svg[^?]*$/),
    });
    expect(scriptsIn(path.join(folder, 'dist'))).not.toMatch(/postcss|Unclosed block/i);
  },
);

test('in Vite, a server needs no provider, and a relative URL in a .sheet.css file is an asset', async () => {
  const folder = createFolder(
    {
      'vite.config.mjs': configWith({ include: 'src/*.sheet.css' }),
      'src/a.sheet.css': '.a { top: 1px; background: url(./a.png), url("/b.png") }',
      'src/a.png': '',
      'entry.js': `import 'atomsheet/extracted';
        import { createEngine } from 'atomsheet';
        import { styled } from 'atomsheet/react';
        import { createElement } from 'react';
        import { renderToString } from 'react-dom/server';
        import sheet from './src/a.sheet.css';
        const engine = createEngine();
        engine.render(sheet)('a');
        console.log(renderToString(createElement(styled.p(sheet))), engine.toCss());`,
      'serve.mjs': `import { createServer } from 'vite';
        const vite = await createServer({ server: { middlewareMode: true, ws: false } });
        await vite.ssrLoadModule('/entry.js');
        await vite.close();`,
    },
    project,
  );
  expect(await run('node', ['serve.mjs'], folder)).toMatch(
    /<p class=.*url\("\/src\/a.png"\), url\("\/b.png"\)/s,
  );
});

test('in Vite, each page gets the bundle of its own id, and a .vue file loses its css tag', async () => {
  const app = (id, order) => ({
    [`${id}.html`]: `<!doctype html><div id="root"></div><script type="module" src="/${id}.js"></script>`,
    [`${id}.styles.js`]: `import { createComponentStyles } from 'atomsheet';
      export const sheet = createComponentStyles(() => ({ p: { order: ${order} } }));`,
    [`${id}.js`]: `import 'atoms/${id}';
      import { createApp } from 'vue';
      import Page from './Page.vue';
      import { sheet } from './${id}.styles.js';
      createApp(Page, { sheet }).mount('#root');`,
  });
  const folder = createFolder(
    {
      ...app('shop', 1),
      ...app('admin', 2),
      'Page.vue': `<script setup lang="ts">
        import { createComponentStyles } from 'atomsheet';
        import { css } from 'atomsheet/text';
        import { useStyles } from 'atomsheet/vue';
        const { sheet } = defineProps(['sheet']);
        const cx = useStyles(sheet, createComponentStyles(() => ({ p: css\`top: \${3}px\` })));
        </script><template><p :class="cx('p')" /></template>`,
      'vite.config.mjs': `import vue from '@vitejs/plugin-vue';
        import { atomsheet } from 'atomsheet/build';
        const ids = ['shop', 'admin'];
        export default {
          plugins: [vue(), ids.map((id) => atomsheet.vite({ id: 'atoms/' + id, include: id + '.styles.js' }))],
          build: { rollupOptions: { input: ids.map((id) => id + '.html') } },
        };`,
    },
    project,
  );
  await run('node', [VITE, 'build'], folder, PRODUCTION);

  const dist = path.join(folder, 'dist');
  for (const [id, order] of Object.entries({ shop: '1', admin: '2' })) {
    fs.copyFileSync(path.join(dist, `${id}.html`), path.join(dist, 'index.html'));
    const { page, messages } = await openFolder(browser, dist);
    expect((await computedStyles(page, 'p'))[0]).toMatchObject({ order, top: '3px' });
    const linked =
      '[...document.querySelectorAll("link")].flatMap((link) => [...link.sheet?.cssRules ?? []]).length';
    expect(await page.evaluate(`[${linked}, inserted]`)).toEqual([
      1,
      [expect.stringContaining('top:3px')],
    ]);
    expect(messages).toEqual([]);
  }
  expect(scriptsIn(dist)).not.toMatch(/postcss|Unclosed block/i);
});

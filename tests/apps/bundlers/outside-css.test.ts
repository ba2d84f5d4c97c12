import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { computedStyles } from '../../support/pages';
import { installedApp } from '../support/install';
import { MODES, pageWith, serve, valuesOf, visit, VITE } from './vite';

const browser = useBrowser();

let project, server;
beforeAll(async () => {
  project = await installedApp('bundlers');
}, INSTALL_TIMEOUT);
afterEach(() => server?.stop());

const ENTRIES = {
  interpreted: ['./mine.css', './app.js'],
  before: ['./mine.css', 'atomsheet/extracted', './app.js'],
  after: ['atomsheet/extracted', './app.js', './mine.css', './own.css'],
};
const NAMES = Object.keys(ENTRIES);
const LINKS =
  '<link rel="stylesheet" href="/linked.css"><link rel="stylesheet" href="/public.css">';

const STYLES = `import { createComponentStyles, createSystem } from 'atomsheet';
  export const system = createSystem({});
  export const sheet = createComponentStyles(() => ({
    p: {
      margin: 8, padding: 8, top: 8,
      color: 'light-dark(rgb(1, 1, 1), rgb(2, 2, 2))',
      backgroundColor: 'oklch(0.512345678 0.1 200)',
      backdropFilter: 'blur(2px)',
      display: ['grid', 'no-such-display'],
      flexBasis: 0,
      '&:dir(rtl)': { order: 3 },
      ':where(&)': { zIndex: 4 },
    },
  }));`;

const filesWith = (config) => ({
  ...Object.fromEntries(
    NAMES.flatMap((name) => [
      [`${name}.html`, pageWith(`/${name}.js`, LINKS)],
      [`${name}.js`, `${ENTRIES[name].map((id) => `import '${id}';`).join('')} start();`],
    ]),
  ),
  'mine.css': '.mine { margin: 1px } body { margin: 1px }',
  'own.css': '.mine { margin: 2px }',
  'linked.css': '.mine { padding: 1px }',
  'public/public.css': '.mine { top: 1px }',
  'a.styles.js': STYLES,
  'app.js': `import { createEngine } from 'atomsheet';
    import { sheet, system } from './a.styles.js';
    window.start = () => {
      const engine = createEngine();
      system.createThemeStyles(() => ({ body: { margin: 8 } })).apply(engine);
      document.getElementById('root').innerHTML =
        '<p dir="rtl" style="color-scheme: dark" class="mine ' + engine.render(sheet)('p') + '"></p>';
    };`,
  'vite.config.js': `import { atomsheet } from 'atomsheet/build';
    const toRem = { postcssPlugin: 'to-rem', Declaration(each) { each.value = each.value.replace('8px', '8rem'); } };
    export default {
      plugins: [atomsheet.vite({ include: '*.styles.js' })],
      css: { postcss: { plugins: [toRem] } },
      build: { rollupOptions: { input: ${JSON.stringify(NAMES.map((name) => `${name}.html`))} }, ...${JSON.stringify(config)} },
    };`,
});

test.each([...MODES.map((mode) => [mode, {}]), ['production', { cssCodeSplit: false }]])(
  "in %s %j, extracted rules beat the app's own CSS, and no tool changes them",
  async (mode, config) => {
    server = await serve(createFolder(filesWith(config), project), mode);
    const { page, messages } = await visit(browser, `${server.origin}/interpreted.html`);
    expect(await valuesOf(page, 'p', 'margin', 'padding', 'top', 'color', 'order')).toEqual([
      '8px',
      '8px',
      '8px',
      'rgb(2, 2, 2)',
      '3',
    ]);
    expect(await valuesOf(page, 'body', 'margin')).toEqual(['8px']);
    const expected = await computedStyles(page, 'body, p');

    for (const name of ['before', 'after']) {
      await page.goto(`${server.origin}/${name}.html`);
      expect(await computedStyles(page, 'body, p')).toEqual(expected);
      expect(await page.locator('style[data-atomsheet]').count()).toBe(0);
    }
    expect(messages).toEqual([]);
  },
);

test("a library's one CSS file holds the rules", async () => {
  const lib = { entry: 'after.js', formats: ['es'], cssFileName: 'library' };
  const folder = createFolder(filesWith({ lib, rollupOptions: {} }), project);
  await run('node', [VITE, 'build'], folder, { NODE_ENV: 'production' });
  expect(fs.readFileSync(path.join(folder, 'dist/library.css'), 'utf8')).toContain('margin:8px');
});

test('webpack writes the same file in production as the command', async () => {
  const folder = createFolder(
    {
      'a.styles.js': STYLES,
      'main.js': "import 'atomsheet/extracted';",
      'build.cjs': `const plugin = require('atomsheet/build').atomsheet.webpack({ include: '*.styles.js' });
        require('webpack')({ mode: 'production', entry: './main.js', plugins: [plugin] }, (error, stats) =>
          console.log(stats.compilation.getAsset('atoms.css').info.minimized));`,
    },
    project,
  );
  expect(await run('node', ['build.cjs'], folder)).toContain('true');
  const command = '../node_modules/atomsheet/dist/cli.mjs';
  await run('node', [command, 'build', 'a.styles.js', '--out', 'atoms.css'], folder);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  expect(read('dist/atoms.css')).toBe(read('atoms.css'));
});

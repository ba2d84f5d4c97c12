import fs from 'node:fs';
import path from 'node:path';
import { bundle, useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { computedStyles } from '../../support/pages';
import { recordInsertions, watchConsole } from '../../support/react';
import { startServer } from '../../support/server';
import { copyExample } from '../support/examples';
import { installedApp } from '../support/install';

const TWIN = `
  import { ThemeProvider, useStyles, useThemeStyles } from 'atomsheet/react';
  import { createRoot } from 'react-dom/client';
  import { Button } from './examples/gallery/components/Button';
  import { Card } from './examples/gallery/components/Card';
  import { dark, globalStyles, themeSwitch } from './examples/gallery/system';
  import { pageSheet } from './examples/vue/src/page';

  function App() {
    const cx = useStyles(pageSheet);
    useThemeStyles(globalStyles);
    return (
      <ThemeProvider theme={themeSwitch}>
        <main className={cx('page')}>
          <Card size={{ initial: 'sm', md: 'md' }}>
            <Card.Header.Title>Buttons</Card.Header.Title>
            <div className={cx('row')}>
              <Button outline onClick={() => themeSwitch.set('dark')}>Switch theme</Button>
              <Button tone="danger" size={{ initial: 'sm', md: 'lg' }}>Responsive</Button>
              <Button className={cx('pill')}>Restyled</Button>
              <Button disabled>Disabled</Button>
            </div>
          </Card>
          <ThemeProvider theme={dark}>
            <Card className={cx('ink')}><Card.Header.Title>Always dark</Card.Header.Title></Card>
          </ThemeProvider>
        </main>
      </ThemeProvider>
    );
  }
  createRoot(document.getElementById('root')).render(<App />);
`;

const browser = useBrowser();

let project, folder, server;

/** Builds a copy of the example, and starts its server. */
async function startExample(mode) {
  const examples = createFolder({}, project);
  for (const name of ['gallery', 'vue'])
    fs.renameSync(copyExample(name, project), path.join(examples, name));
  const copy = path.join(examples, 'vue');

  const env = { NODE_ENV: mode };
  const vite = path.join(project, 'node_modules/vite/bin/vite.js');
  await run('node', [vite, 'build'], copy, env);
  await run(
    'node',
    [vite, 'build', '--ssr', 'src/render.ts', '--outDir', 'dist/server'],
    copy,
    env,
  );
  return [copy, await startServer(['server.mjs'], copy, { ...env, PORT: '0' })];
}

beforeAll(async () => {
  project = await installedApp('bundlers');
  // Only Vue's development build reports a hydration mismatch.
  [folder, server] = await startExample('development');
}, INSTALL_TIMEOUT);
afterAll(() => server?.stop());

test('the example hydrates, and looks like its React twin at each width and theme', async () => {
  const page = await browser.open();
  const messages = watchConsole(page);
  await page.addInitScript(recordInsertions);
  await page.goto(server.origin);
  await page.waitForFunction('root.__vue_app__');

  const twin = await browser.open('<html lang="en"><div id="root"></div>');
  await twin.addScriptTag({ content: await bundle(TWIN) });
  await twin.waitForSelector('main');

  const looks = [];
  for (const step of ['narrow', 'wide', 'dark']) {
    for (const each of [page, twin]) {
      await each.setViewportSize({ width: step === 'narrow' ? 400 : 900, height: 600 });
      if (step === 'dark') await each.locator('button').first().dispatchEvent('click');
    }
    const styles = await computedStyles(page, 'body, #root *');
    expect(styles).toEqual(await computedStyles(twin, 'body, #root *'));
    const [, responsive, restyled] = await computedStyles(page, 'button');
    looks.push([responsive['font-size'], restyled['padding-left'], styles[0]['background-color']]);
  }
  expect(looks).toEqual([
    ['13px', '40px', 'rgb(245, 246, 250)'],
    ['18px', '40px', 'rgb(245, 246, 250)'],
    ['18px', '40px', 'rgb(14, 16, 25)'],
  ]);
  expect([await page.evaluate('inserted'), messages]).toEqual([[], []]);
});

test('compiled, the example is the same page, and its server sends only what the file lacks', async () => {
  const [, compiled] = await startExample('production');
  try {
    const looks = [];
    for (const { origin } of [server, compiled]) {
      const page = await browser.open();
      const messages = watchConsole(page);
      await page.addInitScript(recordInsertions);
      await page.goto(origin);
      await page.waitForFunction('root.__vue_app__');
      const wide = await computedStyles(page, 'body, main, main *');
      await page.setViewportSize({ width: 400, height: 600 });
      await page.locator('button').first().dispatchEvent('click');
      looks.push([wide, await computedStyles(page, 'body, main, main *')]);
      expect([await page.evaluate('inserted'), messages]).toEqual([[], []]);
    }
    expect(looks[1]).toEqual(looks[0]);
    const html = await (await fetch(compiled.origin)).text();
    expect(html).toContain('data-atomsheet-file');
    // The responsive choices pass through the example's own components, where no build sees them.
    const sent = /<style[^>]*>([^<]*)/.exec(html)?.[1].split('\n') ?? [];
    expect(sent.filter((rule) => !rule.startsWith('@media'))).toEqual([]);
  } finally {
    await compiled.stop();
  }
});

test('no React is in its bundle or in the types', () => {
  const assets = path.join(folder, 'dist/assets');
  const dist = path.join(project, 'node_modules/atomsheet/dist');
  const files = [
    path.join(assets, fs.readdirSync(assets)[0]),
    ...['vue.d.mts', 'chunks/core.d.mts'].map((name) => path.join(dist, name)),
  ];
  for (const file of files)
    expect(fs.readFileSync(file, 'utf8')).not.toMatch(/['"]react['"./]|createContext/);
});

test('vue-tsc accepts the example, and rejects a wrong value or a missing required one', async () => {
  const check = () =>
    run('node', [path.join(project, 'node_modules/vue-tsc/bin/vue-tsc.js')], folder);
  expect(await check()).toBe('');

  const write = (name, text) => fs.writeFileSync(path.join(folder, 'src', name), text);
  write(
    'Strict.vue',
    fs
      .readFileSync(path.join(folder, 'src/MyButton.vue'), 'utf8')
      .replace("'root')", "'root', { required: ['tone'] })"),
  );
  write(
    'Wrong.vue',
    `<script setup lang="ts">import MyButton from './MyButton.vue'; import Strict from './Strict.vue';</script><template>
      <MyButton size="huge" />
      <MyButton :size="{ md: 'huge' }" />
      <Strict />
      <Strict tone="brand" />
    </template>`,
  );
  const { message } = await check().catch((error) => error);
  expect(message.match(/\w+\.vue\(\d+/g)).toEqual(['Wrong.vue(2', 'Wrong.vue(3', 'Wrong.vue(4']);
});

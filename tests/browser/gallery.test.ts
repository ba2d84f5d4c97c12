import axe from 'axe-core';
import { ROOT, useBrowser } from '../support/browser';
import { computedStyles } from '../support/pages';
import { startServer } from '../support/server';

const browser = useBrowser();

/** Every rule in the document. The function runs in the page. */
const readRules = () =>
  [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) =>
    [...sheet.cssRules].map((rule) => rule.cssText),
  );

const buttonStyle = (page) =>
  page.getByRole('button', { name: 'Save' }).evaluate((button) => {
    const { fontSize, color, backgroundColor, textTransform } = getComputedStyle(button);
    return { fontSize, color, backgroundColor, textTransform };
  });

const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name }).check();

const styleOf = (locator, name) =>
  locator.evaluate((node, key) => getComputedStyle(node)[key], name);

const DEFAULT_STYLE = {
  fontSize: '15px',
  color: 'rgb(255, 255, 255)',
  backgroundColor: 'rgb(67, 56, 202)',
  textTransform: 'none',
};

const MODES = ['development', 'production'];
const servers = {};

beforeAll(async () => {
  for (const mode of MODES) {
    const env = { PORT: '0', NODE_ENV: mode };
    servers[mode] = await startServer(['examples/gallery/server.js'], ROOT, env);
  }
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

test('in production, the gallery is compiled but for its playground, and is the same page', async () => {
  expect(servers.development.output()).not.toContain('compiled');
  expect(servers.production.output().match(/\S+(?=:\d+:\d+)/g)).toEqual([
    'sections/Playground.tsx',
  ]);

  const looks = [];
  for (const mode of MODES) {
    const page = await browser.open('', { javaScriptEnabled: false });
    await page.goto(servers[mode].origin);
    // The playground prints class names, and those of development have labels.
    await page.$$eval('#classes, #rules', (nodes) => nodes.forEach((node) => node.remove()));
    const wide = await computedStyles(page, 'body, body *');
    await page.setViewportSize({ width: 390, height: 800 });
    await page.emulateMedia({ colorScheme: 'dark' });
    looks.push([wide, await computedStyles(page, 'body, body *')]);
    expect(await page.locator('link[data-atomsheet-file]').count()).toBe(+(mode === 'production'));
  }
  expect(looks[1]).toEqual(looks[0]);
});

describe.each(MODES)('the gallery in %s', (mode) => {
  let url;
  beforeAll(() => void (url = `${servers[mode].origin}/`));

  async function openWithoutScripts() {
    const page = await browser.open('', { javaScriptEnabled: false });
    await page.goto(url);
    return page;
  }

  async function openHydrated() {
    const page = await browser.open();
    const messages = [];
    page.on('console', (message) => messages.push(message.text()));
    page.on('pageerror', (error) => messages.push(error.message));
    // Standing in for React's developer tools tells us of the first commit, and stops their advert.
    await page.addInitScript(() => {
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
        supportsFiber: true,
        checkDCE() {},
        inject: () => 1,
        onCommitFiberRoot: () => (window.hydrated = true),
      };
    });
    await page.goto(url);
    await page.waitForFunction(() => window.hydrated);
    return { page, messages };
  }

  test('is styled with JavaScript off', async () => {
    expect(await buttonStyle(await openWithoutScripts())).toEqual(DEFAULT_STYLE);
  });

  test('allows styles only by a nonce that is new for each request', async () => {
    const responses = await Promise.all([fetch(url), fetch(url)]);
    const [first, second] = responses.map(({ headers }) => headers.get('content-security-policy'));
    expect(first).toMatch(/style-src 'nonce-[^']+'$/);
    expect(second).not.toBe(first);
  });

  test('hydrates with no console message and inserts no rule again', async () => {
    const served = await (await openWithoutScripts()).evaluate(readRules);
    const { page, messages } = await openHydrated();

    expect(await page.evaluate(readRules)).toEqual(served);
    expect(await buttonStyle(page)).toEqual(DEFAULT_STYLE);
    expect(messages).toEqual([]);
  });

  test('restyles the button when a control changes, with rules that only a CSS file has early', async () => {
    const { page, messages } = await openHydrated();
    const early = (await page.evaluate(readRules)).join('');
    expect(early.includes('uppercase')).toBe(mode === 'production');

    await choose(page, 'Size', 'lg');
    await choose(page, 'Tone', 'danger');
    expect(await buttonStyle(page)).toEqual({
      fontSize: '18px',
      color: 'rgb(255, 255, 255)',
      backgroundColor: 'rgb(190, 18, 60)',
      textTransform: 'uppercase',
    });

    await choose(page, 'Size', 'md');
    await choose(page, 'Tone', 'brand');
    expect(await buttonStyle(page)).toEqual(DEFAULT_STYLE);

    const rules = await page.evaluate(readRules);
    expect(rules).toEqual([...new Set(rules)]);
    expect(messages).toEqual([]);
  });

  test('reloads in dark before any of its code has run', async () => {
    const { page } = await openHydrated();
    await choose(page, 'Theme', 'dark');
    await page.route('**/client.js', (route) => route.abort());
    await page.reload();
    expect(await styleOf(page.locator('body'), 'backgroundColor')).toBe('rgb(14, 16, 25)');
  });

  if (mode === 'production') return;

  /** A test on a hydrated page, whose console must stay empty. */
  function testPage(title, run) {
    test(title, async () => {
      const { page, messages } = await openHydrated();
      await run(page);
      expect(messages).toEqual([]);
    });
  }

  testPage(
    'has no axe violation in any theme, with a list or the dialog open too',
    async (page) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.evaluate(axe.source);
      const violations = async () =>
        (await page.evaluate('axe.run({ preload: false })')).violations.map(
          ({ id, nodes }) => `${id} ${nodes[0].html}`,
        );
      const backgrounds = new Set();

      for (const theme of ['light', 'dark', 'contrast']) {
        await choose(page, 'Theme', theme);
        backgrounds.add(await styleOf(page.locator('body'), 'backgroundColor'));
        await page.getByRole('combobox', { name: 'Fruit' }).press('ArrowDown');
        expect(await violations()).toEqual([]);
        await page.getByRole('button', { name: 'Delete project' }).press('Enter');
        // The dialog starts out transparent, and axe does not count it as open then.
        await page
          .getByRole('dialog')
          .evaluate((node) => Promise.all(node.getAnimations().map((each) => each.finished)));
        expect(await violations()).toEqual([]);
        await page.keyboard.press('Escape');
        await page.getByRole('dialog').waitFor({ state: 'detached' });
      }
      expect(backgrounds.size).toBe(3);
    },
  );

  testPage('lays out Flex by width, Card by its root and Anchor by direction', async (page) => {
    expect(await styleOf(page.locator('#flex'), 'flexDirection')).toBe('row');
    await page.setViewportSize({ width: 390, height: 800 });
    expect(await styleOf(page.locator('#flex'), 'flexDirection')).toBe('column');
    expect(await styleOf(page.getByText('A small card'), 'fontSize')).toBe('15px');

    const badge = page.getByRole('region', { name: 'Anchor' }).getByText('1');
    expect([await styleOf(badge, 'top'), await styleOf(badge, 'left')]).toEqual(['-8px', '-8px']);
    await choose(page, 'Direction', 'rtl');
    expect(await styleOf(badge, 'right')).toBe('-8px');
  });

  testPage('animates the dialog in and out, and gives the focus back', async (page) => {
    await page.evaluate(() => {
      window.played = [];
      addEventListener('animationstart', (event) => window.played.push(event.animationName));
    });
    await page.getByRole('button', { name: 'Delete project' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(new Set(await page.evaluate('played')).size).toBe(2);
    await page.waitForFunction(() => document.activeElement.textContent === 'Delete project');
  });

  testPage('filters the combobox, skips a disabled item and clears', async (page) => {
    const input = page.getByRole('combobox', { name: 'Fruit' });
    await input.pressSequentially('ap');
    expect(await page.getByRole('option').allTextContents()).toEqual(['Apple', 'Apricot', 'Grape']);
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await input.press(key);
    expect(await input.inputValue()).toBe('Grape');
    await page.getByRole('button', { name: 'Clear Fruit' }).click();
    expect(await input.inputValue()).toBe('');
    expect(await styleOf(page.getByRole('combobox', { name: 'Snack' }), 'fontSize')).toBe('13px');
  });

  testPage('shows the element and rules of an edited block, or its error', async (page) => {
    const editor = page.getByRole('textbox', { name: 'Sheet' });
    await editor.fill('{ "@variants": { "wide:true": { "width": 123 } } }');
    await choose(page, 'Variant wide', 'true');
    expect(await styleOf(page.getByText('Your element'), 'width')).toBe('123px');
    const atom = (await page.textContent('#classes')).split(' ').at(-1);
    expect(await page.textContent('#rules')).toBe(`.${atom}{width:123px}`);

    await editor.fill('{ "@variants": { "size=sm": {} } }');
    expect(await page.getByRole('alert').textContent()).toMatch(/^Invalid variant key "size=sm"/);
  });
});

test.each(MODES)('in %s, the tokens are shown in each theme', async (mode) => {
  const page = await browser.open('', { javaScriptEnabled: false });
  await page.goto(servers[mode].origin);
  const sample = (theme, token) =>
    page.getByRole('group', { name: theme }).getByText(token, { exact: true }).locator('span');
  const colors = ['light', 'dark', 'contrast'].map((theme) =>
    styleOf(sample(theme, '$focus'), 'backgroundColor'),
  );
  expect(await Promise.all(colors)).toEqual([
    'rgb(67, 56, 202)',
    'rgb(165, 180, 252)',
    'rgb(255, 230, 0)',
  ]);
  expect(await styleOf(sample('dark', '$5'), 'width')).toBe('24px');
});

import { spawn } from 'node:child_process';
import { ROOT, useBrowser } from '../support/browser';

const browser = useBrowser();

/** Every rule in the document. The function runs in the page. */
const readRules = () =>
  [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) =>
    [...sheet.cssRules].map((rule) => rule.cssText),
  );

const buttonStyle = (page) =>
  page.$eval('button', (button) => {
    const { fontSize, color, backgroundColor, textTransform } = getComputedStyle(button);
    return { fontSize, color, backgroundColor, textTransform };
  });

const DEFAULT_STYLE = {
  fontSize: '16px',
  color: 'rgb(255, 255, 255)',
  backgroundColor: 'rgb(52, 81, 209)',
  textTransform: 'none',
};

describe.each(['development', 'production'])('the gallery in %s', (mode) => {
  let server;
  let url;

  beforeAll(async () => {
    server = spawn(process.execPath, ['examples/gallery/server.js'], {
      cwd: ROOT,
      env: { ...process.env, PORT: '0', NODE_ENV: mode },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    url = await new Promise((resolve, reject) => {
      server.stdout.once('data', (line) => resolve(String(line).match(/http:\S+/)[0]));
      server.once('exit', (code) => reject(new Error(`The server stopped with code ${code}.`)));
    });
  });
  afterAll(() => server.kill());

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

  test('restyles the button when a control changes, with rules the server never sent', async () => {
    const { page, messages } = await openHydrated();
    expect((await page.evaluate(readRules)).join('')).not.toContain('uppercase');

    for (const name of ['lg', 'danger', 'outline']) await page.getByRole('radio', { name }).check();
    expect(await buttonStyle(page)).toEqual({
      fontSize: '20px',
      color: 'rgb(194, 42, 58)',
      backgroundColor: 'rgba(0, 0, 0, 0)',
      textTransform: 'uppercase',
    });

    for (const name of ['md', 'brand', 'solid']) await page.getByRole('radio', { name }).check();
    expect(await buttonStyle(page)).toEqual(DEFAULT_STYLE);

    const rules = await page.evaluate(readRules);
    expect(rules).toEqual([...new Set(rules)]);
    expect(messages).toEqual([]);
  });
});

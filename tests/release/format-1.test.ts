// What release 0.1 stored, and what users wrote for it, under today's package.
import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../support/browser';
import { INSTALL_TIMEOUT, run } from '../support/package';
import { installFixtures, readFixture } from './support';

const browser = useBrowser();
const STORED_CHOICE = JSON.parse(readFixture('format-1/written/local-storage.json'));
const STORED_CSS = readFixture('format-1/written/atoms.css');

const apps = {};
beforeAll(async () => {
  apps.stored = await installFixtures('format-1/app', 'format-1/written');
  apps.rebuilt = await installFixtures('format-1/app');
  const command = path.join(apps.rebuilt, '../node_modules/.bin/atomsheet');
  await run(command, ['build'], apps.rebuilt);
  for (const folder of Object.values(apps)) await run('node', ['bundle.mjs'], folder);
}, INSTALL_TIMEOUT);

/** The test answers every request from disk: nothing goes on a network. */
async function openApp(folder, { width = 900, storage = {}, withScript = true } = {}) {
  const page = await browser.open('', { viewport: { width, height: 600 } });
  await page.addInitScript((items) => Object.assign(localStorage, items), storage);
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1) || 'index.html';
    if (name === 'main.js' && !withScript) return route.fulfill({ body: '' });
    const file = path.join(folder, name);
    return fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort();
  });
  await page.goto('http://localhost/');
  if (withScript) await page.waitForSelector('main');
  return page;
}

async function openReference(width, theme) {
  const viewport = { width, height: 600 };
  const page = await browser.open(readFixture('format-1/reference.html'), { viewport });
  await page.$eval('html', (root, name) => root.classList.add(name), theme);
  return page;
}

/** Every computed value, but for the names that Atomsheet makes up. */
function stylesOf(page) {
  return page.$$eval('body, #root *', (nodes) =>
    nodes.map((node) => {
      const style = getComputedStyle(node);
      const names = [...style].filter((name) => !/^--|^animation-name$/.test(name));
      return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
    }),
  );
}

describe.each([
  ['the CSS file and manifest of the release', 'stored'],
  ["the release's config and sheets, built today", 'rebuilt'],
])('with %s', (_, app) => {
  test.each([
    ['light', 500, {}],
    ['light', 900, {}],
    ['dark', 500, STORED_CHOICE],
    ['dark', 900, STORED_CHOICE],
  ])('the %s page at %i px matches plain CSS', async (theme, width, storage) => {
    const page = await openApp(apps[app], { width, storage });
    expect(await stylesOf(page)).toEqual(await stylesOf(await openReference(width, theme)));
  });
});

test('the head script restores the stored choice before the app runs', async () => {
  const page = await openApp(apps.stored, { storage: STORED_CHOICE, withScript: false });
  const background = await page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
  expect(background).toBe('rgb(34, 34, 34)');
});

test('a choice is stored as the release stored it', async () => {
  const page = await openApp(apps.stored);
  await page.click('text=Dark');
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(STORED_CHOICE);
});

test('the runtime adds what the CSS file of the release lacks, and no rule that it has', async () => {
  const page = await openApp(apps.stored, { storage: STORED_CHOICE });
  const { inFile, added } = await page.evaluate((css) => {
    const textsOf = (sheet) => [...sheet.cssRules].map((rule) => rule.cssText);
    const file = new CSSStyleSheet();
    file.replaceSync(css);
    const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
    return { inFile: textsOf(file), added: sheets.filter(({ href }) => !href).flatMap(textsOf) };
  }, STORED_CSS);

  expect(added).toContainEqual(expect.stringContaining('word-spacing: 7px'));
  expect(added.filter((rule) => inFile.includes(rule))).toEqual([]);
});

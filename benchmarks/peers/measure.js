// One sample of one app, in a new process or page.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { gzipSync } = require('node:zlib');
const { chromium } = require('playwright-core');
const { ensureChromium } = require('../../scripts/chromium');
const { bundleOf, harnessFor, staticCssOf } = require('./build');

const USES = { page: 'server', request: 'server', engineAlone: 'engine' };

function inNode(app, task, elements = 0) {
  const bundle = bundleOf(app, USES[task] ?? 'calls');
  const args = ['--expose-gc', harnessFor('node'), task, bundle, String(elements)];
  return JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 28 }));
}

/** Gives what `work` makes of a browser, which is closed afterwards. */
async function withBrowser(work) {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-background-networking'],
  });
  return work(browser).finally(() => browser.close());
}

/** A page of its own. These headers give it a precise clock. Nothing goes on a network. */
async function openPage(browser) {
  const page = await browser.newPage();
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: '<!doctype html>' }),
  );
  await page.goto('http://localhost/');
  return page;
}

/** Gives the task's figures, or what `read` then makes of the page. */
async function inBrowser(browser, app, task, count, read) {
  const source = fs.readFileSync(bundleOf(app, 'client'), 'utf8');
  const page = await openPage(browser);
  await page.addScriptTag({ path: harnessFor('browser') });
  const figures = await page.evaluate(
    ([name, input]) => globalThis.tasks[name](input),
    [task, { source, css: staticCssOf(app), count }],
  );
  const result = read ? await read(page) : figures;
  await page.close();
  return result;
}

const gzipped = (text) => (text.length ? gzipSync(text, { level: 9 }).length : 0);

/** The bytes of an app's files, and of a page with twenty elements of each component. */
function sizesOf(app) {
  const { html, css } = inNode(app, 'page', app.components * 20);
  const script = gzipped(fs.readFileSync(bundleOf(app, 'client')));
  const cssFile = gzipped(staticCssOf(app));
  return {
    script,
    cssFile,
    files: script + cssFile,
    rawMarkup: Buffer.byteLength(html),
    markup: gzipped(html),
    pageCss: gzipped(css),
  };
}

module.exports = { inBrowser, inNode, sizesOf, withBrowser };

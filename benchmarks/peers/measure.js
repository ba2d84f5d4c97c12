/* global getComputedStyle */
const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const { gzipSync } = require('node:zlib');
const { bundleOf } = require('./build');

function inNode(name, task, components, elements = 0) {
  const args = ['--expose-gc', bundleOf(name, components, 'node'), task, String(elements)];
  return JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 28 }));
}

/** Every standard property of every element, but for `color-scheme`, which our themes also set. */
function readLooks(page) {
  return page.$$eval('p', (nodes) =>
    nodes
      .flatMap((node) => {
        const style = getComputedStyle(node);
        const names = [...style].filter((name) => !/^-|^color-scheme$/.test(name));
        return names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
      })
      .join('\n'),
  );
}

/** A page of its own. These headers give it a precise clock. Nothing goes on a network. */
async function openPage(browser, body = '') {
  const page = await browser.newPage();
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: `<!doctype html>${body}` }),
  );
  await page.goto('http://localhost/');
  return page;
}

async function heapMegabytes(session) {
  // One collection can leave the script's source behind.
  for (let turn = 0; turn < 2; turn++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

/** Gives the page's times and the growth of its script heap, or what `read` makes of the page. */
async function inBrowser(browser, name, components, elements, read) {
  const page = await openPage(browser);
  await page.addScriptTag({ path: bundleOf(name, components, 'browser') });
  const session = await page.context().newCDPSession(page);
  const before = await heapMegabytes(session);
  const times = await page.evaluate(`run(${elements})`);
  const result = read
    ? await read(page)
    : { ...times, memory: (await heapMegabytes(session)) - before };
  await page.close();
  return result;
}

/** Throws unless every contender looks like plain CSS, from a server, hovered, and in a browser. */
async function checkLooks(browser, names) {
  async function looksOf(name) {
    const { html, css } = inNode(name, 'page', 50, 150);
    const page = await openPage(browser, css + html);
    await page.hover('p');
    const served = await readLooks(page);
    await page.close();
    return `${served}\n${await inBrowser(browser, name, 50, 150, readLooks)}`.split('\n');
  }
  const expected = await looksOf('Plain CSS');
  assert(expected.includes('opacity: 0.8') && expected.includes('outline-color: rgb(0, 255, 255)'));
  for (const name of names) {
    const actual = await looksOf(name);
    const at = expected.findIndex((line, index) => line !== actual[index]);
    assert(at < 0, `${name} has ${actual[at]}, where plain CSS has ${expected[at]}.`);
  }
}

/** The gzipped kilobytes of a page with twenty elements of each component. */
function pageSize(name, components) {
  const { html, css } = inNode(name, 'page', components, components * 20);
  const [htmlSize, cssSize] = [html, css].map((text) => gzipSync(text, { level: 9 }).length / 1000);
  return { html: htmlSize, css: cssSize };
}

module.exports = { checkLooks, inBrowser, inNode, pageSize };

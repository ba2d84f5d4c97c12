/* global getComputedStyle */
// Compares a contender's computed styles with those of plain CSS.
const assert = require('node:assert');
const { staticCssOf } = require('./build');
const { inBrowser, inNode } = require('./measure');

const ELEMENTS = 90;

/** Every standard property of every element, but for `color-scheme`, which our themes also set. */
function readLooks(page) {
  return page.$$eval('p', (nodes) => {
    const names = [...getComputedStyle(nodes[0])].filter((name) => !/^-|^color-scheme$/.test(name));
    return nodes
      .flatMap((node) => {
        const style = getComputedStyle(node);
        return names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
      })
      .join('\n');
  });
}

/** In a browser after updates, and then from a server with one element hovered. */
function looksOf(browser, app) {
  const { html, css } = inNode(app, 'page', ELEMENTS);
  return inBrowser(browser, app, 'show', ELEMENTS, async (page) => {
    const updated = await readLooks(page);
    await page.reload();
    await page.setContent(`<!doctype html><style>${staticCssOf(app)}</style>${css}${html}`);
    await page.hover('p');
    return `${updated}\n${await readLooks(page)}`.split('\n');
  });
}

/** Gives a function from an app to what is wrong with its page, if anything is. It checks once. */
function createChecker(browser) {
  const [references, faults] = [new Map(), new Map()];

  async function referenceFor(app) {
    const plain = { ...app, name: 'Plain CSS' };
    const key = JSON.stringify(plain);
    if (!references.has(key)) {
      const looks = await looksOf(browser, plain);
      assert(looks.includes('opacity: 0.8') && looks.includes('outline-color: rgb(0, 255, 255)'));
      references.set(key, looks);
    }
    return references.get(key);
  }

  async function findFault(app) {
    if (app.name === 'Plain CSS') return undefined;
    const [expected, actual] = [await referenceFor(app), await looksOf(browser, app)];
    const at = expected.findIndex((line, index) => line !== actual[index]);
    return at < 0 ? undefined : `\`${actual[at]}\`, where plain CSS has \`${expected[at]}\``;
  }

  return async (app) => {
    const key = JSON.stringify(app);
    if (!faults.has(key)) faults.set(key, await findFault(app));
    return faults.get(key);
  };
}

module.exports = { createChecker };

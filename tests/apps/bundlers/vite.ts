import fs from 'node:fs';
import path from 'node:path';
import { run } from '../../support/package';
import { watchConsole } from '../../support/react';
import { startServer } from '../../support/server';

export const VITE = '../node_modules/vite/bin/vite.js';
export const MODES = ['development', 'production'];

const LISTEN = ['--host', '127.0.0.1', '--port', '0'];

export const pageWith = (entry, head = '') => `<!doctype html>
  <html><head><link rel="icon" href="data:,">${head}</head>
  <body><div id="root"></div><script type="module" src="${entry}"></script></body></html>`;

/** Starts Vite's development server, or builds with Vite's defaults and serves the result. */
export async function serve(folder, mode) {
  const env = { NODE_ENV: mode };
  // Each folder then has its own cache of dependencies.
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  if (mode === 'development') return startServer([VITE, ...LISTEN], folder, env);
  await run('node', [VITE, 'build'], folder, env);
  return startServer([VITE, 'preview', ...LISTEN], folder, env);
}

/** Opens a page of a server, and records what it says to the console. */
export async function visit(browser, url, options) {
  const page = await browser.open('', options);
  const messages = watchConsole(page);
  await page.goto(url);
  return { page, messages };
}

/** Some computed values of an element, once it is there. */
export async function valuesOf(page, selector, ...names) {
  const element = await page.waitForSelector(selector, { state: 'attached' });
  return element.evaluate((node, all) => all.map((name) => getComputedStyle(node)[name]), names);
}

/** Reloads a page, and gives each distinct value that an expression had in a frame. */
export async function framesOf(page, expression) {
  await page.addInitScript(`window.seen = new Set();
    (function look() {
      const value = ${expression};
      if (value) seen.add(value);
      requestAnimationFrame(look);
    })();`);
  await page.reload();
  await page.waitForFunction('seen.size');
  await page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  );
  return page.evaluate('[...seen]');
}

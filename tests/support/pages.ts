import fs from 'node:fs';
import path from 'node:path';
import { recordInsertions, watchConsole } from './react';

/** Opens the `index.html` of a folder. The test answers from disk: nothing goes on a network. */
export async function openFolder(browser, folder, headers = {}) {
  const page = await browser.open('', { reducedMotion: 'reduce' });
  const messages = watchConsole(page);
  await page.addInitScript(recordInsertions);
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const file = path.join(folder, pathname === '/' ? 'index.html' : pathname);
    return fs.existsSync(file) ? route.fulfill({ path: file, headers }) : route.abort();
  });
  await page.goto('http://localhost/');
  return { page, messages };
}

/** Every computed value of each element that matches, with animations at their end. */
export async function computedStyles(page, selector) {
  // Playwright passes one string many times faster than the objects that it spells.
  const json = await page.$$eval(selector, (nodes) => {
    for (const animation of document.getAnimations()) animation.finish();
    const read = (style) =>
      Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    return JSON.stringify(nodes.map((node) => read(getComputedStyle(node))));
  });
  return JSON.parse(json);
}

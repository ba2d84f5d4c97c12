import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT, run } from '../../support/package';
import { recordInsertions, watchConsole } from '../../support/react';
import {
  build,
  createProject,
  edit,
  EXAMPLE,
  hasParser,
  serve,
  staticFiles,
} from './compiled-project';
import { hydrated } from './page';

const browser = useBrowser();

/** In the page: the computed styles of each element that is shown. */
function computedStyles() {
  return [document.documentElement, document.body, ...document.querySelectorAll('main, main *')]
    .filter((node) => node.checkVisibility())
    .map((node) => {
      const style = getComputedStyle(node);
      return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    });
}

/** Goes through the app, and notes how it looks at each step. */
async function walkThrough(origin) {
  const looks = [];
  const still = await browser.open('', { javaScriptEnabled: false });
  for (const route of ['/', '/about']) {
    await still.goto(origin + route);
    looks.push(await still.evaluate(computedStyles));
  }

  const page = await browser.open();
  const messages = watchConsole(page);
  await page.addInitScript(recordInsertions);
  await page.goto(origin);
  await hydrated(page, 'ul > #late');
  looks.push(await page.evaluate(computedStyles));
  await page.click('#tight');
  looks.push(await page.evaluate(computedStyles));
  await page.click('text=About');
  await page.waitForSelector('#heading');
  await page.click('#toggle');
  looks.push(await page.evaluate(computedStyles));

  const added = await page.evaluate(
    '[...inserted, ...[...document.querySelectorAll("style")].map((each) => each.textContent)]',
  );
  // A server does not stop while a page holds a connection to it.
  await Promise.all([still.close(), page.close()]);
  return { looks, messages, added };
}

async function buildAndVisit() {
  const printed = await build(project);
  const server = await serve(project, 'start');
  try {
    const visit = await walkThrough(server.origin);
    return { ...visit, printed, hasParser: hasParser(project), css: staticFiles(project, '.css') };
  } finally {
    await server.stop();
  }
}

let project;
let compiled;
let interpreted;
beforeAll(async () => {
  project = await createProject();
  fs.cpSync(EXAMPLE, project, {
    recursive: true,
    filter: (file) => !/(?:node_modules|\.next)$/.test(file),
  });
  compiled = await buildAndVisit();

  // The second build finds the cache of the first.
  edit(project, 'next.config.mjs', "'strict'", 'false');
  interpreted = await buildAndVisit();
  edit(project, 'next.config.mjs', 'false', "'strict'");
}, INSTALL_TIMEOUT);

test('the example looks the same compiled as interpreted, with JavaScript and without', () => {
  expect(compiled.looks.every((elements) => elements.length > 5)).toBe(true);
  expect(compiled.looks).toEqual(interpreted.looks);
  expect([compiled.messages, interpreted.messages]).toEqual([[], []]);
});

test('compiled, one file holds every rule, and the browser gets no parser', () => {
  expect([compiled.css.length, compiled.added, compiled.hasParser]).toEqual([1, [], false]);
  expect([interpreted.css, interpreted.hasParser]).toEqual([[], true]);
});

test('the summary is printed once', () => {
  expect(compiled.printed.match(/Atomsheet compiled|Nothing is left/g)).toHaveLength(2);
  expect(interpreted.printed).not.toContain('Atomsheet compiled');
});

test('a mistake in a sheet fails the build with its file and line, from any folder', async () => {
  edit(project, 'ui/Button.tsx', "'pressed:true'", "'pressed=true'");
  const args = [path.join(project, 'node_modules/next/dist/bin/next'), 'build', project];
  const failure = run('node', args, path.dirname(project), { NEXT_TELEMETRY_DISABLED: '1' });
  await expect(failure).rejects.toThrow(/ui\/Button\.tsx:\d+.*pressed=true/);
});

test('a wrapper that takes the result for an object is told what to do', async () => {
  const code = "({ ...require('atomsheet/next/config').withAtomsheet({}) })";
  await expect(run('node', ['--eval', code], project)).rejects.toThrow('Make it the outermost');
});

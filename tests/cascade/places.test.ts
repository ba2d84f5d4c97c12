import { bundle, useBrowser } from '../support/browser';
import { oddTexts } from './odd-text';
import { NAMES } from './places.app';
import { createRandom } from './random';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 250);

const browser = useBrowser();

let page;
beforeAll(async () => {
  page = await browser.open();
  // An import that text has changed must still not leave the machine.
  await page.route('**/*', (route) => route.abort());
  const content = await bundle("export * from './tests/cascade/places.app';", {
    mode: 'production',
  });
  await page.addScriptTag({ content });
});

test.each(NAMES)('in production, text as a %s is refused or stays in its place', async (name) => {
  const texts = ['', ...oddTexts(createRandom(SEED + NAMES.indexOf(name)), RUNS)];
  const outcomes = await page.evaluate(
    (args) => window.app.outcomesOf(...args),
    [name, JSON.stringify(texts)],
  );
  const escapes = texts
    .map((text, index) => ({ text, outcome: outcomes[index] }))
    .filter(({ outcome }) => outcome !== 'refused' && outcome !== 'contained');

  expect(escapes.slice(0, 10)).toEqual([]);
  expect(outcomes).toContain('contained');
});

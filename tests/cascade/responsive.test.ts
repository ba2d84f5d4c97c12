import { createEngine, createSystem } from 'atomsheet';
import { useBrowser } from '../support/browser';
import { scramble } from './atomic';
import { findMismatches, longhandsOf, snapshot } from './compare';
import { generateScenes } from './generator';
import { toHtml } from './markup';
import { createRandom } from './random';
import { toCssName } from './reference';
import { MEDIA, responsiveSelection, valueAt, WIDTHS } from './selections';
import { FAMILIES } from './vocabulary';

const SEED = Number(process.env.SEED ?? 1);
const { createComponentStyles } = createSystem({ media: MEDIA });

const browser = useBrowser();

test('at each width, 400 generated elements look as their static selection does', async () => {
  const random = createRandom(SEED);
  const scenes = generateScenes(SEED, 200);
  const sheets = new Map();
  const selections = new Map();
  const remember = (map, key, make) => map.get(key) ?? map.set(key, make()).get(key);

  function render(fix) {
    const engine = createEngine({ container: null });
    const classesOf = (call) => {
      const used = call.sheets.map((elements) =>
        remember(sheets, elements, () => createComponentStyles(() => elements)),
      );
      const selection = Object.entries(
        remember(selections, call, () => responsiveSelection(random)),
      ).map(([name, choice]) => [name, fix(choice)]);
      const parts = call.parts.map((part) => (part.parts ? [classesOf(part)] : part));
      return engine.render(used)(Object.fromEntries(selection), ...parts);
    };
    const html = toHtml(scenes, classesOf);
    return { html, css: `body{container:page/inline-size}\n${scramble(engine.toCss(), random)}` };
  }

  const page = await browser.open();
  const properties = await longhandsOf(page, FAMILIES.flatMap(Object.keys).map(toCssName));
  const responsive = render((choice) => choice);
  const staticFor = (width) => render((choice) => valueAt(width, choice));

  async function compareAt(width, expected) {
    // Both pages load at the width: after a resize, Chromium can keep a line box that is now empty.
    await page.setViewportSize({ width, height: 600 });
    const options = { properties, widths: [width] };
    return findMismatches(
      await snapshot(page, responsive, options),
      await snapshot(page, expected, options),
    );
  }

  for (const width of WIDTHS) {
    expect((await compareAt(width, staticFor(width))).slice(0, 10)).toEqual([]);
  }
  // The comparison can tell one width's selection from another's.
  expect((await compareAt(1300, staticFor(400))).length).toBeGreaterThan(20);
});

test.each([
  [
    'a value comes back at a later width',
    { 'tone:a': { order: 1 }, 'tone:b': { order: 2 } },
    { tone: { initial: 'a', md: 'b', '@lg': 'a' } },
    ['1', '2', '1'],
  ],
  [
    'a boolean with only a true block turns off',
    { 'block:true': { order: 1 } },
    { block: { initial: true, md: false } },
    ['1', '0', '0'],
  ],
  [
    'a compound of two responsive variants applies where both hold',
    { 'a:true + b:true': { order: 1 } },
    { a: { md: true }, b: { initial: true, lg: false } },
    ['0', '1', '0'],
  ],
])('%s', async (_, variants, selection, expected) => {
  const engine = createEngine({ container: null });
  const cx = engine.render(createComponentStyles(() => ({ box: { '@variants': variants } })));
  const className = cx(selection, 'box');
  const page = await browser.open(`<style>${engine.toCss()}</style><p class="${className}">`);

  const orders = [];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 600 });
    orders.push(await page.$eval('p', (node) => getComputedStyle(node).order));
  }
  expect(orders).toEqual(expected);
});

import webref from '@webref/css/css.json';
import { footprintOf, overlap } from '../../packages/core/src/properties/contention';
import { BARE_NUMBER } from '../../packages/core/src/properties/units';
import { PROPERTIES } from '../../scripts/property-table/specifications';
import { useBrowser } from '../support/browser';

const FLOWS = ['horizontal-tb', 'vertical-rl', 'vertical-lr'].flatMap((mode) =>
  ['ltr', 'rtl'].map((direction) => `writing-mode:${mode};direction:${direction}`),
);

/** Values to try on a longhand: one of each common type, then every keyword of every grammar. */
const VALUES = [
  ...['7px', 'red', '7', '0.5', '7s', '7deg', '7%', '--a', '"a"', 'url(#a)', 'blur(7px)'],
  ...['7px 7px', 'scale(7)', '"liga" 7', 'path("M0 0")', 'inset(7px)', 'red red', 'below'],
  ...new Set(
    [...webref.properties, ...webref.types].flatMap((each) => each.syntax?.match(/[a-z-]+/g) ?? []),
  ),
];

/** In the page: every supported property, with the longhands that setting it fills in. */
function findLonghands(specified) {
  const { style } = document.createElement('div');
  const names = new Set([...specified, ...getComputedStyle(document.body)]);
  for (const key in style) {
    names.add(key.replace(/^webkit|[A-Z]/g, (start) => `-${start.toLowerCase()}`));
  }
  // The style object does not list every prefixed alias.
  const spellings = [...names].flatMap((name) => [name, `-webkit-${name}`, `-epub-${name}`]);
  return Object.fromEntries(
    spellings
      .filter((name) => CSS.supports(name, 'initial'))
      .map((name) => {
        style.cssText = `${name}:initial`;
        return [name, [...style]];
      }),
  );
}

/**
 * In the page: the pairs of longhands that share one value, which shows as a result that depends
 * on their order. Also the longhands that no value was seen to change.
 */
function findTwins({ longhands, values, flows }) {
  const element = document.querySelector('p');
  const computed = getComputedStyle(element);
  const read = (css, names) => {
    element.style.cssText = css;
    return names.map((name) => computed.getPropertyValue(name));
  };
  const changes = (name, value) =>
    CSS.supports(name, value) &&
    ['', `${name}:initial`].every(
      (css) => read(`${name}:${value}`, [name])[0] !== read(css, [name])[0],
    );
  const samples = longhands.map((name) => [name, values.find((value) => changes(name, value))]);

  const twins = [];
  for (const flow of flows) {
    document.body.style.cssText = flow;
    const before = read('', longhands);
    for (const [name, value] of samples.filter((sample) => sample[1])) {
      const set = `${name}:${value}`;
      const after = read(set, longhands);
      for (const other of longhands.filter((_, index) => after[index] !== before[index])) {
        const [first] = read(`${set};${other}:initial`, [name]);
        const [last] = read(`${other}:initial;${set}`, [name]);
        if (first !== last) twins.push([name, other]);
      }
    }
  }
  return { twins, unchanged: samples.filter((sample) => !sample[1]).map(([name]) => name) };
}

const browser = useBrowser();
let page;
let longhandsOf;

beforeAll(async () => {
  // With no box, computed values do not depend on layout.
  page = await browser.open('<style>p { border: solid }</style><div hidden><p></p></div>');
  longhandsOf = await page.evaluate(findLonghands, PROPERTIES);
});

test('every two properties that set one longhand in Chromium contend', async () => {
  const properties = Object.keys(longhandsOf).filter((name) => name !== 'all');
  const longhands = [...new Set(properties.flatMap((name) => longhandsOf[name]))];
  const { twins, unchanged } = await page.evaluate(findTwins, {
    longhands,
    values: VALUES,
    flows: FLOWS,
  });
  expect(twins).toContainEqual(['margin-inline-start', 'margin-bottom']);
  expect(twins).toContainEqual(['-webkit-writing-mode', 'writing-mode']);
  expect(unchanged.filter((name) => /\b(inline|block)\b/.test(name))).toEqual([]);

  const missed = [];
  for (const a of properties) {
    const reached = new Set(longhandsOf[a]);
    for (const [name, twin] of twins) {
      if (longhandsOf[a].includes(name)) reached.add(twin);
    }
    for (const b of properties) {
      const shared = longhandsOf[b].some((name) => reached.has(name));
      if (shared && !overlap(footprintOf(a), footprintOf(b))) missed.push([a, b]);
    }
  }
  expect(missed).toEqual([]);
  expect(properties.filter((name) => !overlap(footprintOf('all'), footprintOf(name)))).toEqual([]);
});

test('a number gets the unit that Chromium reads it with, in every property', async () => {
  const parsed = await page.evaluate((properties) => {
    const element = document.querySelector('p');
    const compute = (name, value) => {
      if (!CSS.supports(name, value)) return null;
      element.style.cssText = `${name}:${value}`;
      return getComputedStyle(element).getPropertyValue(name);
    };
    return properties.map((name) => ({
      name,
      bare: compute(name, '2'),
      pixels: compute(name, '2px'),
    }));
  }, Object.keys(longhandsOf));
  expect(parsed).toContainEqual({ name: 'width', bare: null, pixels: '2px' });

  // Where a bare number is valid it is the meaning to keep. Some SVG lengths read both alike.
  const wrong = parsed.filter(
    ({ name, bare, pixels }) => (BARE_NUMBER.test(name) ? bare : pixels) !== (bare ?? pixels),
  );
  expect(wrong).toEqual([]);
});

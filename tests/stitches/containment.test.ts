import { createRandom } from '../cascade/random';
import { bundle, useBrowser } from '../support/browser';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 60);

const FRAGMENTS = [
  ...[
    '"',
    "'",
    '\\',
    '\\"',
    '\\\\',
    '\\\n',
    '\\29 ',
    '\\3b',
    '/*',
    '*/',
    '/',
    '*',
    '$',
    '$a',
    '--',
  ],
  ...['url(', 'URL(', 'u', 'rl(', 'u\\72l(', '(', ')', '[', ']', '{', '}', ';', ':', ',', '@', '!'],
  ...[
    '</style>',
    '</STYLE ',
    '/style><i>',
    '<',
    'a<',
    '>',
    '<!--',
    '-->',
    '<i>',
    'i>',
    '<![CDATA[',
  ],
  ...['&', '&', '&quot;', 'quot', '&#125', '&lt', '\n', '\r', '\f', '\0', ' ', 'a', 'b', '1'],
  ...[';order:7;', '}p{order:7}', '{}p{order:7}', '&#34;;order:7;&#34;', '@import "a"'],
];
const WRAPPERS = [
  ['', ''],
  ['', ''],
  ['', ''],
  ['"', '"'],
  ['url(', ')'],
  ['(', ')'],
  ['[', ']'],
  ['/*', '*/'],
];

/** Each place that takes text uses one or two, and sets nothing but custom properties. */
const APP = `
  import { AtomsheetError } from 'atomsheet';
  import { createStitches } from 'atomsheet/stitches/core';

  const probe = { '--probe': 'a' };
  const component = (style, config, props) => [config, ({ css }) => css(style)(props)];
  const global = (style, config) => [config, ({ globalCss }) => globalCss(style)()];
  const theme = (...args) => [{}, ({ createTheme }) => String(createTheme(...args))];
  const frames = (style) => [{}, ({ keyframes }) => String(keyframes(style))];
  const responsive = (config, on) => component({ variants: { on: { a: probe } } }, config, { on });

  export const places = {
    value: (a) => component({ '--probe': a }),
    array: (a, b) => component({ '--probe': [a, b] }),
    content: (a) => component({ content: a }),
    shorthand: (a, b) => component({ marginBlock: a + ' ' + b }),
    size: (a, b) => component({ width: a + ' stretch ' + b }),
    property: (a) => component({ ['--' + a]: 'a' }),
    'local token': (a) => component({ ['$$' + a]: '$$' + a }),
    'css prop': (a, b) => component({}, {}, { css: { ['&.' + a]: { '--probe': b } } }),
    selector: (a, b) => component({ ['&.' + a]: { ['&' + b]: probe } }),
    query: (a, b) => component({ ['@media ' + a + '(1px < width <' + b + ')']: probe }),
    layer: (a) => component({ ['@layer ' + a]: probe }),
    scope: (a) => component({ ['@scope ' + a]: probe }),
    raw: (a) => component({ ['@raw @media' + a]: probe }),
    'unknown at-rule': (a, b) => component({ ['@a' + a]: { ['@' + b]: probe } }),
    'definition in a component': (a, b) => component({ ['@keyframes ' + a]: { [b]: probe } }),
    'component name': (a, b) => [
      {},
      ({ css }) => {
        const named = css.withConfig({ componentId: a, displayName: b })({ '& + &': probe });
        return [named(), String(named)];
      },
    ],
    'media name': (a, b) => component({ ['@' + a]: probe }, { media: { [a]: b } }),
    'responsive key': (a, b) => responsive({}, { [a]: 'a', ['@media ' + b]: 'a' }),
    'responsive name': (a, b) => responsive({ media: { a, b } }, { '@a': 'a', '@b': 'a' }),
    'theme map': (a) => component({ color: '$a' }, { themeMap: { color: a } }),
    prefix: (a) => [
      { prefix: a, theme: { a: { b: '$c' } } },
      ({ css, keyframes }) => [String(css({ $$a: '$$b' })), String(keyframes({ to: probe }))],
    ],
    'global selector': (a, b) => global({ ['a' + a]: { ['&' + b]: probe } }),
    'global key': (a, b) => global({ [a]: { [b]: probe } }),
    'global value': (a, b) => global({ a: { '--a': a, '--b': b } }),
    'bare declaration': (a) => global({ '--probe': a }),
    'global at-rule': (a, b) => global({ ['@' + a]: { ['a' + b]: probe } }),
    definition: (a, b) => global({ ['@keyframes ' + a]: { [b]: probe, to: probe } }),
    statement: (a, b) => global({ ['@layer' + a]: b }),
    import: (a, b) => global({ '@import': [a, 'url(a) ' + b] }),
    'theme name': (a) => theme(a, { a: { b: 'c' } }),
    'scale and token name': (a, b) => theme('t', { [a]: { [b]: '$c' } }),
    'token value': (a, b) => theme('t', { a: { a, b } }),
    'keyframe key': (a, b) => frames({ [a]: { ['&' + b]: probe } }),
    'keyframe value': (a) => frames({ to: { '--probe': a } }),
  };

  let count = 0;

  export function cssFor(place, a, b) {
    const [config, use] = places[place](a, b);
    let instance;
    try {
      // Equal configurations would share an instance, whose keyframes outlast a reset.
      instance = createStitches({ ...config, root: null, id: count++ });
      use(instance);
      return instance.getCssText();
    } catch (error) {
      if (error instanceof AtomsheetError) return '';
      throw error;
    } finally {
      instance?.reset();
    }
  }`;

/** Runs in the page: says for each pair of texts what got out of its place. */
function inspect({ place, pairs }) {
  const rulesIn = (parent) =>
    [...(parent.cssRules ?? [])].flatMap((rule) => [rule, ...rulesIn(rule)]);
  const EXPECTED = /^(--|content$|margin-block-|width$|color$)/;

  return JSON.parse(pairs).map(([a, b]) => {
    const css = window.app.cssFor(place, a, b);
    if (!css) return 'refused';

    const text = `${css}\n#last{z-index:42}`;
    const html = `<!doctype html><body><style>${text}</style><svg><style>${text}</style></svg><p>`;
    const { body } = new DOMParser().parseFromString(html, 'text/html');
    const nodes = [...body.querySelectorAll('*')];
    if (nodes.map((node) => node.localName).join() !== 'style,svg,style,p')
      return 'made an element';
    if (nodes[0].textContent !== text || nodes[2].textContent !== text) return 'was read as markup';

    // A constructed sheet reads past an import, and loads nothing.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    if ([...sheet.cssRules].at(-1)?.selectorText !== '#last') return 'swallowed the next rule';
    if (sheet.cssRules.length > text.split('\n').length) return 'added a rule';

    const names = rulesIn(sheet).flatMap((rule) => [...(rule.style ?? [])]);
    const others = names.filter((name) => !EXPECTED.test(name));
    return others.join() === 'z-index' ? 'contained' : 'left its declaration';
  });
}

const browser = useBrowser();

test('any text is refused or stays in its place, in a style element in HTML and in SVG', async () => {
  const page = await browser.open();
  await page.addScriptTag({ content: await bundle(APP, { mode: 'production' }) });
  const random = createRandom(SEED);
  const piece = () => {
    const [open, close] = random.pick(WRAPPERS);
    return open + random.times(1, 3, () => random.pick(FRAGMENTS)).join('') + close;
  };
  const text = () => (random.chance(0.2) ? 'a' : random.times(1, 2, piece).join(''));
  const known = [
    ['a', 'b'],
    ['<', '/style><i>'],
    ['<', 'i>'],
    ['/', '*'],
    ['</style><i>', 'a'],
  ];

  const escapes = [];
  const totals = { refused: 0, contained: 0 };
  for (const place of await page.evaluate(() => Object.keys(window.app.places))) {
    const pairs = [...known, ...Array.from({ length: RUNS }, () => [text(), text()])];
    const outcomes = await page.evaluate(inspect, { place, pairs: JSON.stringify(pairs) });
    outcomes.forEach((outcome, index) => {
      if (outcome in totals) totals[outcome]++;
      else escapes.push({ place, texts: pairs[index], outcome });
    });
    expect([place, outcomes[0]]).toEqual([
      place,
      place === 'bare declaration' ? 'refused' : 'contained',
    ]);
  }

  if (process.env.RUNS) process.stdout.write(`${JSON.stringify(totals)}\n`);
  expect(escapes.slice(0, 10)).toEqual([]);
});

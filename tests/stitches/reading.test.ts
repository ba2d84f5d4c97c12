import * as real from '@stitches/core';
import * as ours from 'atomsheet/stitches/core';
import { useBrowser } from '../support/browser';
import { withoutMarkers } from '../support/stitches';

const CONFIG = { root: null, media: { md: '(width >= 1px)' }, theme: { space: { 1: '4px' } } };

function render(library, use) {
  const instance = library.createStitches(CONFIG);
  instance.reset();
  const className = String(use(instance));
  return { className, css: withoutMarkers(instance.getCssText()) };
}

/** The rules for a style, without the names that hash its spelling. */
const rulesOf = (use) =>
  render(ours, use)
    .css.replace(/^:root.*\n?|\n:root.*/, '')
    .replace(/\._\w{10}/g, '&');
const componentRules = (style, props) => rulesOf(({ css }) => css(style)(props));
const globalRules = (style) => rulesOf(({ globalCss }) => globalCss(style)());

let warn;
beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => jest.restoreAllMocks());

test.each([
  [{ top: '$1' }, { TOP: '/* $a; */ $1 /* ) */ ;\n/* " */' }],
  [{ 'margin-top': 1 }, { 'MARGIN-TOP': 1 }],
  [{ marginBlock: 'calc((1px) + $1) -$1' }, { marginBlock: '\ncalc((1px) + $1)/* ( */\n-$1;' }],
  [{ marginBlock: '1px 2px' }, { 'MARGIN-BLOCK': '1px/**/2px' }],
  [{ content: 'none' }, { CONTENT: "/* it's */ none" }],
  [{ content: 'attr(a)' }, { content: '\n  attr(a)' }],
  [{ width: 'stretch' }, { width: '/* stretch */ STRETCH' }],
  [{ '& > *': { top: 1 } }, { '/* & */ &\n> /* , */*': { top: 1 } }],
  [{ '@md': { top: 1 } }, { ' @md /* a */': { top: 1 } }],
  [{ '@md': { top: 1 } }, { '@MEDIA\n(width/* < */>=\t1px)': { top: 1 } }],
  [{ '@layer a': { top: 1 } }, { '@LAYER/**/ a': { top: 1 } }],
])('%j is the same as %j', (plain, spelled) => {
  expect(componentRules(plain)).not.toBe('');
  expect(componentRules(spelled)).toBe(componentRules(plain));
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  [{ '.a': { '&-b, &__c': { top: 0 } } }, '.a-b,.a__c{top:0}'],
  [{ a: { '[href="?a&b, c"]': { top: 0 } } }, 'a [href="?a&b, c"]{top:0}'],
  [{ a: { '.b\\&c': { top: 0 } } }, 'a .b\\&c{top:0}'],
  [{ '@supports selector(a > b)': { a: { top: 0 } } }, '@supports selector(a > b){a{top:0}}'],
  [{ '@media (width > -1px)': { a: { top: 0 } } }, '@media (min-width:-0.9375px){a{top:0}}'],
  [{ a: { width: '$stretch' } }, 'a{width:var(--sizes-stretch)}'],
  [{ a: { content: ';' }, b: { content: '"b";' } }, 'a{content:";"}\nb{content:"b"}'],
  [
    { '@IMPORT': ['URL(a.css) print;', "it's.css"] },
    '@import URL(a.css) print;\n@import "it\'s.css";',
  ],
  [{ '@layer Base, top': '', '@layer': 'A, b' }, '@layer Base, top;\n@layer A, b;'],
  [{ '@media print': false, a: false }, ''],
  [
    { '@keyframes a': { from: { top: 0 }, to: { top: 1 } } },
    '@keyframes a{from{top:0}to{top:1px}}',
  ],
  [{ '@page': { top: 0, '@top-left': { content: 'a' } } }, '@page{top:0;@top-left{content:"a"}}'],
  [{ '@position-try --a': { top: 0 } }, '@position-try --a{top:0}'],
  [{ '@view-transition': { navigation: 'auto' } }, '@view-transition{navigation:auto}'],
])('the global style %j gives %j', (style, expected) => {
  expect(globalRules(style)).toBe(expected);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['a selector that starts with a combinator', () => componentRules({ '> &': { top: 0 } })],
  ['a token in a selector', () => componentRules({ '& $a': { top: 0 } })],
  ['a declaration outside any rule', () => globalRules({ top: 0 })],
  ['an at-rule that is pasted together', () => globalRules({ '': { '&@page': { top: 0 } } })],
  [
    'a theme name that reaches other elements',
    () => rulesOf(({ createTheme }) => createTheme('a,body', { a: { b: 1 } })),
  ],
  [
    'an unknown responsive key',
    () => componentRules({ variants: { a: { b: { top: 0 } } } }, { a: { '@lg': 'b' } }),
  ],
])('%s is left out, with a warning', (_, rules) => {
  expect(rules()).toBe('');
  expect(warn).toHaveBeenCalledTimes(1);
});

test.each(['</style>', 'a b', 'a\\', '\0'])('the prefix %j is refused', (prefix) => {
  expect(() => ours.createStitches({ prefix })).toThrow(/Invalid prefix/);
});

test('a className that imitates an atom is passed on', () => {
  const className = '_abc0000000';
  expect(render(ours, ({ css }) => css({})({ className })).className).toContain(className);
});

test('css props that read alike each get their own styles', () => {
  const { css } = ours.createStitches({ root: null, utils: { on: (on) => ({ order: +!!on }) } });
  const box = css({});
  const props = [
    ...[{}, { on: false }, { on: true }, { top: 1 }, { top: '1' }, { top: [1, 2] }],
    ...[{ a: { top: 1 }, left: 1 }, { a: { top: 1, left: 1 } }],
  ];
  expect(new Set(props.map((style) => box({ css: style }).className)).size).toBe(props.length);
});

describe('in a browser', () => {
  const browser = useBrowser();
  const ON = { order: 1 };
  let page;
  beforeAll(async () => {
    page = await browser.open();
  });

  test.each([
    [{ '@layer a': { order: 2, zIndex: 1 }, ...ON }],
    [{ '@layer': { order: 2, '&': ON } }],
    [{ '@scope (main) to (b)': ON }],
    [{ '@scope (main)': ON, variants: { on: { true: { order: 2 } } } }],
    [{ '@scope (main)': { i: ON } }],
    [{ '@container (1px < width <= 9999px)': ON }],
    [{ '@starting-style': { order: 2 }, '@media': ON }],
    [{ '&-open, &:first-child': ON }],
    [{ 'p&': { '& + &': ON } }],
    [{ 'main &': { 'body &': ON } }],
    [{ 'main &': { 'section &': { order: 2 } }, i: ON }],
    [{ 'i, #a': { '&:first-child': ON }, 'i:first-child:last-child': { order: 2 }, '&': ON }],
  ])('%j gives the page that Stitches gives', async (style) => {
    const pageWith = async (library) => {
      const { className, css } = render(library, (instance) => instance.css(style)({ on: true }));
      const item = `<p class="${className}"><i></i></p>`;
      const main = `<main style="container-type:inline-size"><section>${item}${item}</section></main>`;
      await page.setContent(`<style>${css}</style>${main}${item}`);
      return page.$$eval('p, i', (nodes) =>
        nodes
          .map((node) => getComputedStyle(node))
          .map(({ order, zIndex }) => `${order} ${zIndex}`),
      );
    };
    const expected = await pageWith(real);
    expect(expected.join()).toContain('1 ');
    expect(await pageWith(ours)).toEqual(expected);
  });
});

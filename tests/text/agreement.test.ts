import { createSystem } from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { utilities } from 'atomsheet/text';
import { hyphenate, variableName } from '../../packages/core/src/parser/declaration';
import { tokenize } from '../../packages/core/src/syntax';
import { errorOf } from '../../packages/core/tests/support';
import { readSheetFile } from '../../packages/text/src/sheet-file';
import { generateScenes } from '../cascade/generator';
import { createRandom } from '../cascade/random';
import { cssOf, globalCssOf, runsOr, SEED, tag } from './support';

const WRITTEN = { order: 'written' };

// Generated selections name values that a single block does not know.
beforeAll(() => void jest.spyOn(console, 'warn').mockImplementation(() => {}));

test.each([
  ['--t: ;', { '--t': '' }],
  ['--t:!important', { '--t': '!important' }],
  ['color: red !important /* why */', { color: 'red !important /* why */' }],
  ['/* a */ color /* b */ : /* c */ red /* d */ ! /* e */ IMPORTANT;', { color: 'red !important' }],
  ['margin: 1px/**/2px', { margin: '1px/**/2px' }],
  ['cOLOR: red; c\\6f ntent: "\\41\\\nb"', { color: 'red', content: '"\\41\\\nb"' }],
  ['--a: b\\;c\\ ; --d: url(a;b/*) // e', { '--a': 'b\\;c\\ ', '--d': 'url(a;b/*)' }],
  ['--u: https://a.invalid; top: 0', { '--u': 'https://a.invalid', top: 0 }],
  ['.a\\{b, [a="&"] { top: 0 }', { '.a\\{b, & [a="&"]': { top: 0 } }],
  ['@LAYER a { top: 0 } @layer { left: 0 }', { '@layer a': { top: 0 }, '@layer': { left: 0 } }],
  ['@scope (b) to (u) { i { top: 0 } }', { '@scope (b) to (u)': { i: { top: 0 } } }],
  ['@raw @when (a) { top: 0 }', { '@raw @when (a)': { top: 0 } }],
  [
    '@STARTING-STYLE { top: 0 } @media(color){ top: 1px }',
    { '@starting-style': { top: 0 }, '@media (color)': { top: 1 } },
  ],
  ['a:hover, my-tag:focus b { top: 0 }', { 'a:hover, my-tag:focus b': { top: 0 } }],
])('a block reads as its object does: %j', (text, object) => {
  expect(cssOf(tag(text))).toBe(cssOf(object));
});

test.each([
  [
    '@layer a, b; @import url("a b.css") screen; @layer a { p { top: 0 } }',
    { '@layer': 'a, b', '@import': 'url("a b.css") screen', '@layer a': { p: { top: 0 } } },
  ],
  ['@layer a; @layer a { p { top: 0 } }', { '@layer': 'a', '@layer a': { p: { top: 0 } } }],
  ['@charset "utf-8"; @namespace svg url(a);', { '@namespace': 'svg url(a)' }],
  [
    '@page :first { margin: 1cm; @top-left { content: "a" } } @page { size: a4 } @page { margin: 0 }',
    {
      '@page :first': { margin: '1cm', '@top-left': { content: '"a"' } },
      '@page': [{ size: 'a4' }, { margin: 0 }],
    },
  ],
  [
    '@position-try --up { top: 0 } @view-transition { navigation: auto }',
    { '@position-try --up': { top: 0 }, '@view-transition': { navigation: 'auto' } },
  ],
  [
    '@media print { @keyframes a { 0%,\n100% { top: 0 } } @FONT-FACE { font-family: "A \\"B\\""; src: url(a) } }',
    {
      '@media print': {
        '@keyframes a': { '0%, 100%': { top: 0 } },
        '@font-face': { 'A "B"': { src: 'url(a)' } },
      },
    },
  ],
  [
    '@font-feature-values A { @styleset { nice-Style: 1 } }',
    { '@font-feature-values A': { '@styleset': { 'nice-Style': 1 } } },
  ],
  [
    '@counter-style a { system: cyclic; symbols: "a" }',
    { '@counter-style a': { system: 'cyclic', symbols: '"a"' } },
  ],
  [
    '@raw @newer a; @raw @other b { c: d } @raw @when (a) { p { top: 0 } }',
    { '@raw @newer a': true, '@raw @other b': { c: 'd' }, '@raw @when (a)': { p: { top: 0 } } },
  ],
  [
    '[hidden] { top: 0 } @scope (a) { b { top: 0 } }',
    { '[hidden]': { top: 0 }, '@scope (a)': { b: { top: 0 } } },
  ],
])('global styles read as their object does: %j', (text, object) => {
  expect(globalCssOf(tag(text))).toBe(globalCssOf(object));
});

test('@noflip reaches the flip of a system, from anywhere in a value', () => {
  const { createComponentStyles } = createSystem({
    flip: (name, value) => (value.includes('@noflip') ? [name, value] : flip(name, value)),
  });
  const blocks = [
    tag('left: 1px /* @noflip */'),
    tag('left: /* @noflip */ 1px;'),
    tag('left: 1px !important /* @noflip */;'),
    tag(['left: ', ' /* @noflip */'], 1),
    utilities('left:1px/*@noflip*/'),
    readSheetFile('.a { left: 1px /* @noflip */ }', 'a').elements.a,
    tag('right: 1px /* other */'),
  ];
  for (const block of blocks)
    expect(cssOf(block, { direction: 'rtl' }, createComponentStyles)).toContain('{left:1px');
});

test('under written order, declarations and interpolated blocks stay where they stand', () => {
  const media = { '@media all': { color: 'green' } };
  const winnerOf = (block) =>
    /:not\([_ ]+\)\{color:.*?(\w+)(?:!important)?\}+$/m.exec(cssOf(block, WRITTEN))[1];
  expect(winnerOf(tag('color: red; @media all { color: green } color: blue'))).toBe('blue');
  expect(winnerOf(tag(['color: red; ', ' color: blue'], media))).toBe('blue');
  expect(winnerOf(tag(['color: red; ', ' ', ''], { color: 'blue' }, media))).toBe('green');
  expect(winnerOf(tag(['', ' color: red; ', ''], media, media))).toBe('green');
  expect(
    winnerOf(tag('color: red !important; @media all { color: green !important } color: blue')),
  ).toBe('green');
});

test.each([
  'color: blue\n &:hover { top: 0 }',
  'color:blue\n b { top: 0 }',
  'color : blue\n @media print { top: 0 }',
  'margin:0 auto\n .a { top: 0 }',
  'width:var(--a)\n b { top: 0 }',
  'cursor:default\n b { top: 0 }',
  'color: blue /* ; */ ::before { top: 0 }',
])('a declaration with no semicolon before a block is refused at its line: %j', (text) => {
  expect(errorOf(() => tag(`top: 0;\n${text}`)).message).toMatch(/^css``:2:1: Missed semicolon/);
});

test('an interpolated string cannot leave its quotes, and is never read for holes', () => {
  expect(errorOf(() => tag(['content: "\\', '"'], '" a "')).message).toMatch(/backslash/);
  expect(tag(['content: "\\', '" /* ', ' */'], 'f101', '*/')).toEqual({ content: '"\\f101"' });
  expect(tag(['content: "', '" ', ''], '\x7f0001\x7f', 'a')).toEqual({
    content: '"\x7f0001\x7f" a',
  });
  expect(tag(['top: ', ' !important; --t: ', ''], 4, '')).toEqual({
    top: '4px !important',
    '--t': '',
  });
});

/** A generated block as text. What text has no words for is written as what it means. */
function textOf(block, prefix = '') {
  const entries = Object.entries(block).map(([key, value]) => {
    if (key === '@variables')
      return textOf(
        Object.fromEntries(Object.entries(value).map(([name, each]) => [variableName(name), each])),
      );
    if (key === '@selectors') return textOf(value);
    if (/^@(media|supports|container|variants)$/.test(key)) return textOf(value, `${key} `);
    if (key === '@defaults' || key === '@fallbacks') return '';
    if (typeof value === 'object' && !Array.isArray(value)) {
      // In text a leading `[` is a descendant.
      return `${prefix}${key.replace(/(^|, )\[/g, '$1&[')} { ${textOf(value)} }`;
    }
    const name = key.startsWith('--') ? key : hyphenate(key);
    const values = [block['@fallbacks']?.[key] ?? [], value].flat();
    const unit = /weight|lineHeight|grow/i.test(key) ? '' : 'px';
    return values
      .map((each) => `${name}: ${each && typeof each === 'number' ? each + unit : each};`)
      .join(' ');
  });
  return entries.join(' ');
}

/** Adds comments, line breaks and upper case where CSS ignores them. */
function disturb(text, { chance, pick }) {
  const tokens = tokenize(text);
  const parts = tokens.map((token, index) => {
    const [before, next] = [tokens[index - 2]?.text, tokens[index + 1]?.text];
    const isProperty =
      token.type === 'ident' &&
      next === ':' &&
      tokens[index + 2].type === 'space' &&
      /^[;{}]$/.test(before ?? ';');
    const ignoresCase = (isProperty && !token.text.startsWith('--')) || token.type === 'at';
    const word = ignoresCase && chance(0.3) ? token.text.toUpperCase() : token.text;
    if (token.type === 'space') return pick([' ', '\n', '\r\n', ' /* ; } " */ ', ' // } ;\n']);
    return chance(0.15) ? `${word}/*{*/` : word;
  });
  return parts.join('');
}

/** Rules without their hashes. That of a marker follows the spelling of the whole sheet. */
function shapeOf(css) {
  return css.replace(/\b(_|ref-)[\da-z]{10}\b/g, '$1');
}

test('generated text gives the rules of its object, whatever comments, line breaks and upper case it has', () => {
  const random = createRandom(SEED);
  const selection = { size: 'sm', tone: 'calm', open: true, gap: 0 };
  let rules = 0;
  for (const scene of generateScenes(SEED, runsOr(150))) {
    const [sheet] = scene.children[0].call.sheets;
    const object = { ...sheet.a, '@defaults': {} };
    const text = textOf(object);
    for (const options of [{}, WRITTEN]) {
      const render = (a) =>
        shapeOf(cssOf(a, options, undefined, { selection, others: { a: {}, card: {}, icon: {} } }));
      const expected = render(object);
      expect({ text, css: render(tag(text)) }).toEqual({ text, css: expected });
      const noisy = disturb(text, random);
      expect({ noisy, css: render(tag(noisy)) }).toEqual({ noisy, css: expected });
      rules += expected.split('\n').length;
    }
    const file = `@order written; .a { ${text} } .card, .icon {}`;
    const renderFile = (source) => {
      const { a, ...others } = readSheetFile(source, 'a').elements;
      return shapeOf(cssOf(a, WRITTEN, undefined, { selection, others: { ...others, a: {} } }));
    };
    expect(renderFile(disturb(file, random))).toBe(renderFile(file));
  }
  expect(rules).toBeGreaterThan(runsOr(150));
});

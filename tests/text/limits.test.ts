import { utilities } from 'atomsheet/text';
import { errorOf } from '../../packages/core/tests/support';
import { readSheetFile } from '../../packages/text/src/sheet-file';
import { cssOf, globalCssOf, tag } from './support';

const file = (text) => readSheetFile(text, 'a.sheet.css');
const list = (count, write, glue = ' ') =>
  Array.from({ length: count }, (_, index) => write(index)).join(glue);

function doubled(start, double) {
  let value = start;
  for (let turn = 0; turn < 30; turn++) value = double(value);
  return value;
}

const cyclicList = [];
cyclicList.push(cyclicList);
const cyclicVariants = { '@variants': {} };
cyclicVariants['@variants']['a:b'] = cyclicVariants;
const cyclicGroup = {};
cyclicGroup['@selectors'] = cyclicGroup;

test.each([
  ['a long text', () => tag(' '.repeat(10_000_001)), /under 10000000 characters/],
  ['a long string', () => tag(`content: "${'a'.repeat(9_000_000)}"`), /under 1000000 characters/],
  ['deep blocks', () => tag('a{'.repeat(100_000)), /Nest at most 32/],
  ['deep brackets', () => file(`.a { top: ${'('.repeat(100_000)}`), /at most 128 brackets/],
  ['many statements', () => file('a{}'.repeat(100_001)), /more than 100000 statements/],
  ['many interpolations', () => tag(Array(10_001).fill(' ')), /at most 9999 interpolations/],
  [
    'a hole mark in a template',
    () => tag(['top: \x7f0000\x7f; left: ', ''], 1),
    /1:6: Remove this delete/,
  ],
  ['a hole mark in utilities', () => utilities('top:\x7f0000\x7f'), /1:5: Remove this delete/],
  ['a chain of prefixes', () => utilities('a:'.repeat(1_000_000)), /Nest at most/],
  ['a list of values that holds itself', () => tag(['top: ', ''], cyclicList), /contains itself/],
  ['a list of blocks that holds itself', () => tag(['', ''], cyclicList), /contains itself/],
  ['variants that hold themselves', () => tag(['', ''], cyclicVariants), /contains itself/],
  ['a group that holds itself', () => tag(['', ''], cyclicGroup), /contains itself/],
  [
    'lists that double',
    () =>
      tag(
        ['top: ', ''],
        doubled([], (half) => [half, half]),
      ),
    /too large/,
  ],
  [
    'fallbacks that double',
    () => doubled({ top: 0 }, (half) => tag(['', ' ', ''], half, half)),
    /too large/,
  ],
  [
    'blocks that double',
    () => doubled({ a: {} }, (half) => tag(['', ' ', ''], half, half)),
    /too large/,
  ],
  [
    'nested blocks that double',
    () => cssOf(doubled({ top: 0 }, (half) => tag(['a { ', ' } b { ', ' }'], half, half))),
    /more than 10000/,
  ],
  [
    'selector lists that multiply',
    () => file('.a, .b {'.repeat(30) + '}'.repeat(30)),
    /multiply past 256/,
  ],
  [
    'ampersands that multiply',
    () => file(`.a {${'& & & & {'.repeat(30)}${'}'.repeat(31)}`),
    /under 4000/,
  ],
  [
    'suffixes that multiply',
    () => file(`.a {${'&a &b &c &d {'.repeat(30)}${'}'.repeat(31)}`),
    /under 4000/,
  ],
  [
    'values that multiply',
    () => file(`@value v0: a; ${list(40, (n) => `@value v${n + 1}: v${n} v${n};`)}`),
    /Written out/,
  ],
  [
    'declarations under a long list',
    () => file(`${list(1000, (n) => `.a${n}`, ',')} { ${list(1000, (n) => `--a${n}: 0;`)} }`),
    /Written out/,
  ],
  [
    'a long chain of composes',
    () => file(`.a0 {} ${list(1000, (n) => `.a${n + 1} { composes: a${n} }`)}`),
    /Written out/,
  ],
])('%s: an AtomsheetError that names the limit', (_, action, message) => {
  expect(errorOf(action).message).toMatch(message);
});

test('9,999 interpolations are read', () => {
  const values = Array.from({ length: 9999 }, (_, index) => index);
  expect(tag(['--a:', ...values.map(() => ' ')], ...values)).toEqual({ '--a': values.join(' ') });
});

test('a selector can be repeated more often than a key has characters', () => {
  const rules = globalCssOf(tag(list(5000, (index) => `p { order: ${index} }`)));
  expect(rules.match(/order:\d+/g)).toEqual(list(5000, (index) => `order:${index}`).split(' '));
});

import { AtomsheetError } from 'atomsheet';
import { utilities } from 'atomsheet/text';
import { createRandom } from '../../../tests/cascade/random';
import { errorOf, render } from '../../core/tests/support';

test.each([
  ['color:blue  margin:0_auto', { color: 'blue', margin: '0 auto' }],
  [
    'md:hover:{color:red;margin:0_auto}',
    { '@md': { ':hover': { color: 'red', margin: '0 auto' } } },
  ],
  ['[&+button]{margin-left:8px}', { '&+button': { marginLeft: '8px' } }],
  ['[.dark_&[a="]"]]:top:0', { '.dark &[a="]"]': { top: '0' } }],
  [
    '[@media_print]:before:content:"a_b\\_:;"',
    { '@media print': { '::before': { content: '"a b_:;"' } } },
  ],
  ['nth-child(2n_+_1):@hover:top:-$1', { ':nth-child(2n + 1)': { '@hover': { top: '-$1' } } }],
  ['background:url(a:b_c)_var(--d_e,1_2)', { background: 'url(a:b_c) var(--d_e,1 2)' }],
  ['top:1vh top:1dvh!important', { top: ['1vh', '1dvh!important'] }],
  ['grid-template-columns:[a]_1fr', { gridTemplateColumns: '[a] 1fr' }],
  ['', {}],
])('%s', (text, block) => {
  expect(utilities(text)).toEqual(block);
});

test.each([
  ['top:0 blue', /:1:7: Write "blue" as property:value/],
  ['top:0\nhover:{top:0', /:2:7: Close this \{/],
  ['top:calc(1', /:1:9: Close this \(/],
  ['top:0}', /:1:6: Remove this \}/],
  [':top:0', /:1:1: A prefix is/],
  ['{'.repeat(100_000), /Nest at most/],
])('a mistake has its place: %#', (text, message) => {
  expect(errorOf(() => utilities(text)).message).toMatch(message);
});

describe.each([
  [
    'utilities',
    (text) => render(utilities(text)),
    [
      ...':{};[]()"\'\\_ &@$!,*/<',
      'top:0',
      'top:',
      'hover:',
      'url(',
      '__proto__',
      'variants',
      'class',
      'defaults',
      'media',
      '\n',
      '\0',
      '\x7f0000\x7f',
    ],
  ],
  [
    'variant keys',
    (text) => render({ '@variants': { [text]: { top: 0 } } }),
    [...':+|!=, &"\\', 'a', 'a:b', 'true', '__proto__', '\n', '\0', 'é'],
  ],
])('random %s', (_, read, pieces) => {
  test('give a result or an AtomsheetError', () => {
    jest.spyOn(console, 'warn').mockImplementation(() => {});
    const random = createRandom(7);
    const outcomes = { read: 0, refused: 0 };
    for (let turn = 0; turn < 20_000; turn++) {
      const text = random.times(1, 9, () => random.pick(pieces)).join('');
      try {
        read(text);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof AtomsheetError))
          throw new Error(JSON.stringify(text), { cause: error });
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
  });

  test('of a great length come to an end', () => {
    const ends = pieces.map((piece) => {
      try {
        return !!read(`top:${piece.repeat(20_000)}`);
      } catch (error) {
        return error instanceof AtomsheetError;
      }
    });
    expect(ends).not.toContain(false);
  });
});

import { createEngine, createSystem } from 'atomsheet';

const render = (system, block, selection = {}) =>
  createEngine({ container: null }).render(
    system.createComponentStyles(typeof block === 'function' ? block : () => ({ a: block })),
  )(selection, 'a');

const base = createSystem({
  prefix: 'ds',
  tokens: { colors: { brand: 'red', gray: { 100: '#eee' } } },
  media: { hocus: '&:hover' },
});
const withColours =
  (colors, others = {}) =>
  () =>
    createSystem({ tokens: { colors }, ...others });

test.each([
  [
    'a group and a flat key',
    withColours({ gray: { 100: 'a' }, 'gray.100': 'b' }),
    '"gray" > "100" and "gray.100" clash',
  ],
  [
    'a token in place of an inherited group',
    withColours({ gray: 'a' }, { extends: base }),
    '"gray" and "gray" > "100" clash',
  ],
  [
    'a token that the base has',
    withColours({ brand: 'a' }, { extends: base }),
    'Change it in a theme',
  ],
  [
    'another prefix than the base has',
    withColours({}, { extends: base, prefix: 'x' }),
    'shares the variables',
  ],
  [
    'a base that is no system',
    withColours({}, { extends: {} }),
    'Pass what createSystem() returns',
  ],
  [
    'an unknown condition',
    withColours({ a: { initial: 'a', '@drak': 'b' } }),
    'Did you mean "@dark"?',
  ],
  ['a token with no initial value', withColours({ a: { '@dark': 'b' } }), 'Give it an "initial"'],
  [
    'an unknown token in a dark value',
    withColours({ a: { initial: 'a', '@dark': '$b' } }),
    'Invalid token "$b"',
  ],
  [
    'two names for one variable',
    withColours({ gray: { 100: 'a' }, gray_100: 'b' }),
    '"gray" > "100" and "gray_100" clash',
  ],
  [
    'a condition that the base has',
    withColours({}, { extends: base, media: { hocus: '&:focus' } }),
    'It means something else',
  ],
  ['a group in place of a token', () => render(base, { color: '$gray' }), 'such as "$gray.100"'],
  ['an opacity over 100', () => render(base, { color: '$brand/150' }), 'from 0 to 100'],
  [
    'an unknown token for token()',
    () => base.token('$colors$nope'),
    'Invalid token "$colors$nope" in token()',
  ],
  ['a token with no scale for token()', () => base.token('$brand'), '"$scale$name"'],
  [
    'a selector in a responsive selection',
    () => render(base, { '@variants': { 'a:b': { top: 0 } } }, { a: { hocus: 'b' } }),
    'Invalid condition "hocus" in a. It is a selector',
  ],
  [
    'a theme that alone varies a token by a selector',
    () => base.createTheme('t', { tokens: { colors: { brand: { initial: 'a', '@hocus': 'b' } } } }),
    "Give the system's token a value for it first",
  ],
])('%s is refused', (_, action, message) => {
  expect(action).toThrow(message);
});

test.each([
  ['colors-brand', 1],
  ['brand', 1],
  ['colors-gray-100', 1],
  ['--ds-colors-brand', 0],
  ['drag-x', 0],
])('css.var("%s") gives %i warnings that it misses the prefix', (name, count) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  render(base, (css) => ({ a: { color: css.var(name) } }));
  expect(warn.mock.calls.filter(([text]) => text.includes('--ds-colors-'))).toHaveLength(count);
  warn.mockRestore();
});

test('a theme that alone makes a token refer to one that varies by a selector is refused', () => {
  const { createTheme } = createSystem({
    media: { dense: '.dense &' },
    tokens: { space: { row: { initial: 4, '@dense': 3 }, own: 1 } },
  });
  expect(() => createTheme('t', { tokens: { space: { own: '$row' } } })).toThrow(
    '"@dense" in t > space > own',
  );
});

test.each([
  [
    'two extensions with one token',
    () => ['red', 'blue'].map((x) => withColours({ x }, { extends: base })()),
    '--ds-colors-x',
  ],
  [
    'a scheme for the root, with no theme',
    () =>
      base
        .createThemeStyles(() => ({ '@root': { '@dark': { top: 0 } } }))
        .apply(createEngine({ container: null })),
    'cannot apply to the root',
  ],
])('development warns of %s', (_, action, message) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  action();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  warn.mockRestore();
});

test('an opacity may have a per cent sign', () => {
  expect(render(base, { color: '$brand/50%' })).toBe(render(base, { color: '$brand/50' }));
});

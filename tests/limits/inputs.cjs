// Inputs at and past the limits. The tests and `npm run bench:limits` run them on the built package.
const {
  createComponentStyles,
  createEngine,
  createSystem,
  createThemeSwitch,
} = require('atomsheet');

const red = { color: 'red' };
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const object = (count, make) => Object.fromEntries(times(count, make));
const nested = (depth, wrap, inner = red) => times(depth, () => 0).reduce(wrap, inner);
const list = (count) => times(count, (index) => `.a${index}`).join();

function render(box, selection = {}, create = createComponentStyles, options) {
  const engine = createEngine({ container: null });
  engine.render(create(() => ({ box }), options))(selection, 'box');
  return engine.toCss();
}

const TOKENS = { tokens: { colors: { a: 'red' } } };
const inSystem = (box, config = TOKENS) =>
  render(box, {}, createSystem(config).createComponentStyles);

function globalCss(styles) {
  const engine = createEngine({ container: null });
  createSystem()
    .createThemeStyles(() => styles)
    .apply(engine);
  return engine.toCss();
}

function underSwitch(count) {
  const system = createSystem();
  const themes = ['light', 'dark'].map((scheme) => system.createTheme(scheme, { scheme }));
  const sheet = system.createComponentStyles((css) => ({
    box: object(count, (index) => [`--a${index}`, css.scheme]),
  }));
  const engine = createEngine({ container: null });
  engine.render(sheet, { theme: createThemeSwitch(themes) })('box');
  return engine.toCss();
}

/** A compound of six variants, each of which is on at every other breakpoint. */
function alternating(breakpoints, widthOf) {
  const names = times(6, (index) => `v${index}`);
  const box = {
    '@variants': {
      [names.map((name) => `${name}:true`).join('+')]: { padding: 1, paddingLeft: 2 },
    },
  };
  const choice = (variant) => ({
    initial: true,
    ...object(breakpoints, (step) => [
      `@media (min-width: ${widthOf(step, variant)}px)`,
      step % 2 === 1,
    ]),
  });
  return render(
    box,
    object(6, (index) => [names[index], choice(index)]),
  );
}

const doubling = (depth) => nested(depth, (inner) => ({ ':a': inner, ':b': inner }));

/** Inputs that grow with a size, each after the size at which it meets a limit and still renders. */
const GROWING = {
  'nesting depth': [31, (size) => render(nested(size, (inner) => ({ ':hover': inner })))],
  'a value of words': [1_000_000, (size) => render({ '--a': 'a '.repeat(size / 2) })],
  'a value of comments': [1_000_000, (size) => render({ '--a': 'a/**/'.repeat(size / 5) })],
  'a value of digits': [
    1_000_000,
    (size) => inSystem({ '--a': `$colors$a ${'1'.repeat(size - 100)}` }),
  ],
  'a URL': [1_000_000, (size) => render({ background: `url(${'<a&b'.repeat(size / 4 - 2)})` })],
  'a string after a token': [
    1_000_000,
    (size) => inSystem({ color: `$a "${'\\"'.repeat(size / 2 - 50)}"` }),
  ],
  'tokens in a value': [30_000, (size) => inSystem({ color: '$a '.repeat(size) })],
  'brackets in a value': [128, (size) => render({ '--a': '('.repeat(size) + ')'.repeat(size) })],
  'a query': [4000, (size) => render({ [`@media ${'a'.repeat(size - 7)}`]: red })],
  'a selector': [4000, (size) => render({ [`& ${'a'.repeat(size - 2)}`]: red })],
  'a selector list': [256, (size) => render({ [list(size)]: {} })],
  'a variant key': [
    4000,
    (size) => render({ '@variants': { [`a:${' '.repeat(size - 3)}b`]: red } }),
  ],
  declarations: [10_000, (size) => render(object(size, (index) => [`--a${index}`, 1]))],
  'declarations in written order': [
    10_000,
    (size) =>
      render(
        object(size, (index) => [`--a${index}`, 1]),
        {},
        createComponentStyles,
        { order: 'written' },
      ),
  ],
  'declarations under a switch': [10_000, underSwitch],
  variables: [9999, (size) => render({ '@variables': object(size, (index) => [`a${index}`, 1]) })],
  'variables in a system': [
    9999,
    (size) => inSystem({ '@variables': object(size, (index) => [`a${index}`, 1]) }),
  ],
  fallbacks: [
    9999,
    (size) => render({ '@fallbacks': object(size, (index) => [`--a${index}`, 1]) }),
  ],
  variants: [9999, (size) => render({ '@variants': object(size, (index) => [`a:${index}`, {}]) })],
  'characters in an element': [
    9_000_000,
    (size) => render(object(size / 900_000, (index) => [`--a${index}`, 'a'.repeat(900_000)])),
  ],
  'contending selectors': [255, (size) => render(object(size, (index) => [`[a="${index}"]`, red]))],
  'shared blocks': [
    11,
    (size) =>
      render({
        '& + &': red,
        ...nested(size, (inner) => ({ '@media a': inner, '@media  a': inner }), {}),
      }),
  ],
  'global declarations': [
    9999,
    (size) => globalCss({ 'a, b': object(size / 2 - 1, (index) => [`--a${index}`, 1]) }),
  ],
  keyframes: [
    5000,
    (size) => `${createSystem().keyframes(object(size, (index) => [`${index / size}%`, red]))}`,
  ],
  'a chain of tokens': [
    256,
    (size) =>
      inSystem(red, {
        tokens: {
          colors: object(size, (index) => [
            `a${index}`,
            index < size - 1 ? `$a${index + 1}` : 'red',
          ]),
        },
      }),
  ],
  'tokens that double': [
    17,
    (size) =>
      inSystem(red, {
        tokens: {
          colors: object(size, (index) => [
            `a${index}`,
            index ? `$a${index - 1} $a${index - 1}` : 'red',
          ]),
        },
      }),
  ],
  'responsive conditions': [64, (size) => alternating(size, (step) => 100 * (step + 1))],
};

/** Inputs that are small, or pass each limit alone, and multiply. */
const MULTIPLYING = {
  'a list under a long selector, and a key of 4,000 ampersands': () =>
    render({ [`.${'a'.repeat(3900)}`]: { [list(256)]: { ['&'.repeat(4000)]: red } } }),
  'a token before 500,001 escaped quotes': () => inSystem({ color: `$a ${'\\"'.repeat(500_001)}` }),
  'a million open brackets': () => render({ color: '('.repeat(1_000_000) }),
  'a long value under a long list': () => render({ [list(256)]: { '--a': 'a'.repeat(1_000_000) } }),
  'many lists under a long selector': () =>
    render({ [`.${'a'.repeat(3900)}`]: object(9000, (index) => [`${list(255)},.b${index}`, {}]) }),
  'many lists under a selector of many parts': () =>
    render({ ['.a'.repeat(1900)]: object(9000, (index) => [`${list(255)},.b${index}`, red]) }),
  'blocks that double, beside a marker': () => inSystem({ '& + &': red, ...doubling(30) }),
  'many tokens that name a long one': () =>
    createSystem({
      tokens: {
        colors: { long: 'a'.repeat(900_000), ...object(5000, (index) => [`a${index}`, '$long']) },
      },
    }),
  'blocks that double, merged': () =>
    render(undefined, {}, (factory) =>
      createSystem({ mixins: { a: doubling(28) } }).createComponentStyles((css) => ({
        ...factory(),
        box: css.mixin('a', doubling(28)),
      })),
    ),
};

module.exports = { alternating, GROWING, MULTIPLYING };

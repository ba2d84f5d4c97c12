// Uses the Stitches entry at a multiple of one of its limits.
import { createStitches } from 'atomsheet/stitches/core';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const entries = (count, make) => Object.fromEntries(times(count, make));
const variables = (count) => entries(count, (index) => [`--v${index}`, 1]);
const nested = (depth, wrap, leaf) =>
  times(depth, () => wrap).reduce((inner, each) => each(inner), leaf);
const list = (count) => times(count, (index) => `&.a${index}`).join();
const doubled = (depth) =>
  nested(depth, (inner) => ({ '@media a': inner, '@media b': inner }), { top: 1 });
const doubledArray = (depth) => nested(depth, (inner) => [inner, inner], 'a');

let runs = 0;

function run(use, config) {
  // Equal configurations would share an instance, whose keyframes outlast a reset.
  const instance = createStitches({ ...config, root: null, media: { [runs++]: 'all' } });
  try {
    use(instance);
    return instance.getCssText();
  } finally {
    instance.reset();
  }
}

const asBase = (style, config) => run(({ css }) => css(style)(), config);
const asProp = (style) => run(({ css }) => css({})({ css: style }));
const asVariant = (style, on = 'a') =>
  run(({ css }) => css({ variants: { on: { a: style } } })({ on }));
const asGlobal = (style, config) => run(({ globalCss }) => globalCss(style)(), config);

/** Each gives CSS at 1, and is past its limit at 10. */
export const limits = {
  depth: (n) => asBase(nested(32 * n, (inner) => ({ '@media all': inner }), { top: 1 })),
  'a value': (n) => asBase({ '--a': 'a'.repeat(1e6 * n) }),
  'a value with its tokens': (n) =>
    asBase({ top: '$a '.repeat(980 * n) }, { prefix: 'p'.repeat(1000) }),
  'a shorthand': (n) => asBase({ marginBlock: `calc(${'1'.repeat(999_990 * n)}) 0` }),
  brackets: (n) => asBase({ '--a': '('.repeat(128 * n) + ')'.repeat(128 * n) }),
  'a query': (n) => asBase({ [`@media ${'a'.repeat(4000 * n - 7)}`]: { top: 1 } }),
  'a nested selector': (n) => asGlobal({ ['a'.repeat(40)]: { ['&'.repeat(100 * n)]: { top: 1 } } }),
  'a list of selectors': (n) => asBase({ [list(16)]: { [list(16 * n)]: { top: 1 } } }),
  entries: (n) => asBase(variables(1e4 * n)),
  'entries in the css prop': (n) => asProp(variables(1e4 * n)),
  'entries in global styles': (n) => asGlobal({ a: variables(1e4 * n - 1) }),
  'entries in a theme': (n) =>
    run(({ createTheme }) => `${createTheme({ a: variables(1e4 * n) })}`),
  'entries in keyframes': (n) =>
    run(({ keyframes }) => `${keyframes({ to: variables(1e4 * n - 1) })}`),
  'entries in all variants': (n) => {
    const shared = { a: variables(1000) };
    const variants = entries(10 * n, (index) => [`v${index}`, shared]);
    return run(({ css }) => css({ variants })(entries(10 * n, (index) => [`v${index}`, 'a'])));
  },
  imports: (n) => asGlobal({ '@import': times(1e4 * n, String) }),
  characters: (n) => {
    const value = 'a'.repeat(999_000);
    return asVariant(entries(10 * n, (index) => [`--v${index}`, value]));
  },
  levels: (n) => asBase(entries(256 * n, (index) => [`&.a${index}`, { top: 1 }])),
  'responsive conditions': (n) =>
    asVariant(
      { top: 1 },
      entries(64 * n, (index) => [`@media (width:${index}px)`, 'a']),
    ),
};

const cycle = [];
cycle.push(cycle);

/** Small inputs that stand for endless work. */
export const endless = {
  'a long selector under a list, then many &': () =>
    asGlobal({ ['a'.repeat(3900)]: { [list(256)]: { ['&'.repeat(4000)]: { top: 1 } } } }),
  'doubling blocks': () => asBase(doubled(30)),
  'doubling blocks in the css prop': () => asProp(doubled(30)),
  'doubling blocks in a variant': () => asVariant(doubled(30)),
  'doubling blocks in global styles': () => asGlobal({ a: doubled(30) }),
  'doubling arrays as a value': () => asVariant({ top: doubledArray(30) }),
  'doubling arrays under an at-rule': () => asGlobal({ '@layer': doubledArray(30) }),
  'doubling arrays as an import': () => asGlobal({ '@import': doubledArray(30) }),
  'doubling arrays in a theme': () =>
    run(({ createTheme }) => createTheme('a', { a: { b: doubledArray(30) } })),
  'doubling arrays in the configuration': () =>
    asBase({}, { theme: { a: { b: doubledArray(30) } } }),
  'an array that holds itself': () => asGlobal({ '@font-face': cycle }),
  'utils that call each other': () =>
    asBase({ a: 1 }, { utils: { a: (b) => ({ b }), b: (a) => ({ a }) } }),
};

/** A style that is past a limit throws, or is left out. */
export function outcomeOf(attempt) {
  try {
    return attempt() ? 'CSS' : 'refused';
  } catch (error) {
    return error.name === 'AtomsheetError' ? 'refused' : String(error);
  }
}

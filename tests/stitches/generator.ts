import { createRandom } from '../cascade/random';

const LENGTHS = [0, 3, 7, '1em', '$1', '$2', '-$2', '$sizes$a', '$$local', 'calc($1 + 2px)'];
const COLORS = ['red', 'blue', '#0a0', '$a', '$b', '$colors$a', '$missing', 'not-a-colour'];

/** Few properties, so that they contend. Some values are ones that a browser rejects. */
const DECLARATIONS = {
  margin: [...LENGTHS, '$1 $2'],
  marginTop: LENGTHS,
  marginInline: [...LENGTHS, '1px $2'],
  'margin-left': LENGTHS,
  mx: LENGTHS,
  padding: [2, '$1', '$2 5px', '4px !important'],
  paddingLeft: [1, '$2', '9px;'],
  paddingBlock: [6, '$1 2px'],
  size: [20, '$a', 'fit-content'],
  width: [30, '$a', 'stretch', 'none'],
  color: COLORS,
  tint: COLORS,
  border: ['1px solid $a', '2px dashed', 0],
  borderTopColor: COLORS,
  lineHeight: [2, '20px'],
  zIndex: [1, 2, undefined],
  $$local: ['5px', '$space$2', 0],
  $colors$a: ['pink', '$colors$b'],
};

export const PROPERTIES = [
  ...['margin', 'padding', 'width', 'height', 'color', 'border-top', 'border-left'],
  ...['line-height', 'z-index', 'content'],
];

const NESTED = [
  ...['&[data-on]', '&:first-child', '&:last-child, &[data-on]', '&&', '.outer &', '& + &'],
  ...['& i', 'i', '> i:first-child', '& b, & i', '&::before', '&::after', '[data-on] > &'],
  ...['@md', '@lg', '@media (width >= 600px)', '@media (500px < width <= 900px)'],
  '@supports (display: grid)',
];

const VARIANTS = {
  size: ['1', '2', '1.5'],
  'a tone': ['soft & warm', 'x:y+z'],
  on: ['true', 'false'],
  kind: ['a', 'undefined'],
};

export function configFor(index) {
  return {
    prefix: `p${index}`,
    media: { md: '(min-width: 600px)', lg: index % 2 ? '(width > 899px)' : '(min-width: 900px)' },
    theme: {
      space: { 1: '4px', 2: `${8 + (index % 3)}px` },
      sizes: { a: '$space$2' },
      colors: { a: 'teal', b: '$a' },
    },
    utils: {
      mx: (value) => ({ marginLeft: value, marginRight: value }),
      size: (value) => ({ width: value, height: value }),
      tint: (value) => ({ color: value, '&[data-on]': { borderTopColor: value } }),
      ...(index % 4 ? {} : { color: (value) => ({ color: value, borderLeftColor: value }) }),
    },
    ...(index % 5 ? {} : { themeMap: { marginTop: 'sizes', color: 'colors' } }),
  };
}

/** Scenes as plain data: the styles of a chain of components, and the props of one use. */
export function generateScenes(seed, count) {
  const { between, chance, pick, shuffle, times } = createRandom(seed);
  const some = (items, most) => shuffle(items).slice(0, between(0, most));

  function style(depth = 0) {
    const entries = times(1, 4, () => {
      if (depth > 1 || !chance(0.25)) {
        const name = pick(Object.keys(DECLARATIONS));
        return [name, pick(DECLARATIONS[name])];
      }
      const key = pick(NESTED);
      if (!key.includes('::')) return [key, style(depth + 1)];
      const { tint, ...flat } = style(2);
      return [key, { content: pick(['', 'a b', '"c"', 'attr(id)', 'none']), ...flat }];
    });
    return Object.fromEntries(entries);
  }

  const valueOf = (name) => {
    const value = pick(VARIANTS[name]);
    return chance(0.5) && /^[\d.]+$|true|false/.test(value) ? JSON.parse(value) : value;
  };
  const choose = (names) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));

  function composer(id) {
    const names = some(Object.keys(VARIANTS), 3);
    // Equal styles share a rule in Stitches, which keeps the place of its first use.
    const unique = (tag) => ({ ...style(), '--id': `${id}-${tag}` });
    return {
      ...unique('base'),
      variants: Object.fromEntries(
        names.map((name) => [
          name,
          Object.fromEntries(some(VARIANTS[name], 3).map((value) => [value, style()])),
        ]),
      ),
      compoundVariants: times(0, 2, (n) => ({ ...choose(some(names, 2)), css: unique(n) })),
      defaultVariants: choose(some(names, 2)),
    };
  }

  function props() {
    const entries = some(Object.keys(VARIANTS), 4).map((name) => {
      if (chance(0.15)) return [name, pick([undefined, null, 'unknown'])];
      if (!chance(0.4)) return [name, valueOf(name)];
      const keys = some(['@initial', '@md', '@lg', '@media (width < 700px)'], 3);
      return [name, Object.fromEntries(keys.map((key) => [key, valueOf(name)]))];
    });
    return {
      ...Object.fromEntries(entries),
      ...(chance(0.4) && { css: style() }),
      ...(chance(0.5) && { 'data-on': '' }),
    };
  }

  return Array.from({ length: count }, () => ({
    composers: times(1, 3, composer),
    shape: pick(['extended', 'arguments', 'css', 'wrapped']),
    props: props(),
    theme: chance(0.3) && { colors: { a: pick(['navy', 'gold']) }, space: { 1: '5px' } },
    inTheme: chance(0.3) && style(2),
    global: chance(0.2) && { [`b`]: style(2) },
  }));
}

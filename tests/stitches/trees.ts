import { createRandom } from '../cascade/random';

/** Each declaration has a number of its own as its value, and each style a range of this size. */
export const NUMBERS_PER_STYLE = 20;

export const LONGHANDS = ['margin-top', 'margin-left', 'top', 'left'];

const PROPERTIES = ['margin', 'marginTop', 'marginLeft', 'inset', 'top'];

/** `#1` stands for the selector of a scene's second component. */
const NESTED = [
  ...['& > *', '& > *', '& *', '& div', '& > [data-on]', '& [data-on]', '& + *', '& + &'],
  ...['&[data-on]', '&:first-child', 'div&', '&&', '[data-on] > &', '@md'],
  ...['& #0', '& > #1', '& #2', '#0 &', '#1 > &'],
];

const OUTSIDE = ['.out', 'div', 'div.out', 'section .out', 'section.scene div', '[data-on]'];

/** Scenes as plain data: some components, a tree of their uses, and the CSS around them. */
export function generateTrees(seed, count) {
  const { between, chance, pick, times } = createRandom(seed);
  let styles = 0;

  function style(components) {
    const first = ++styles * NUMBERS_PER_STYLE;
    let number = first;
    const flat = () => times(1, 2, () => [pick(PROPERTIES), number++]);
    const keys = NESTED.filter((key) => !(/#(\d)/.exec(key)?.[1] >= components));
    const entries = times(1, 3, () =>
      chance(0.5) ? flat() : [[pick(keys), Object.fromEntries(flat())]],
    );
    // Equal styles would share a class in one library only, once their numbers are folded.
    return { ...Object.fromEntries(entries.flat()), '--id': `${first}px` };
  }

  const composer = (components) => ({
    ...style(components),
    variants: {
      size: { a: style(components), b: style(components) },
      on: { true: style(components) },
    },
    compoundVariants: times(0, 1, () => ({ size: 'a', on: true, css: style(components) })),
  });

  const component = (index) => ({
    style: composer(index),
    shape: pick(
      index ? ['tag', 'tag', 'mixin', 'wrapper', 'extended', 'wrapped'] : ['tag', 'mixin'],
    ),
    parent: between(0, Math.max(index - 1, 0)),
  });

  const use = () => ({
    component: between(0, 3),
    props: {
      ...(chance(0.5) && { size: pick(['a', 'b', { '@initial': 'a', '@md': 'b' }]) }),
      ...(chance(0.3) && { on: true }),
      ...(chance(0.25) && { css: style(4) }),
    },
  });

  const node = (depth) => ({
    ...use(),
    kind: pick(['styled', 'styled', 'styled', 'joined', 'passed', 'name']),
    other: use(),
    isOn: chance(0.4),
    isOut: chance(0.4),
    children: depth < 3 ? times(depth ? 0 : 1, 2, () => node(depth + 1)) : [],
  });

  const outside = () =>
    times(0, 2, () => [pick(OUTSIDE), pick(LONGHANDS), ++styles * NUMBERS_PER_STYLE]);

  return Array.from({ length: count }, () => ({
    mixin: style(0),
    named: style(0),
    components: times(4, 4, component),
    trees: times(3, 3, () => node(0)),
    before: outside(),
    after: outside(),
  }));
}

/** One of three numbers for each, so that styles share their atoms. */
export const fold = (number) => 1 + (number % 3);

export function folded(scenes) {
  const foldRules = (rules) =>
    rules.map(([selector, name, value]) => [selector, name, fold(value)]);
  const inStyles = (key, value) =>
    PROPERTIES.includes(key)
      ? fold(value)
      : /^(before|after)$/.test(key)
        ? foldRules(value)
        : value;
  return JSON.parse(JSON.stringify(scenes), inStyles);
}

/** The outside CSS of all scenes, on one side of the library's. */
export function outsideCss(scenes, side) {
  const rules = scenes.flatMap((scene, index) =>
    scene[side].map(
      ([selector, name, value]) => `${selector}:where(#s${index} *){${name}:${value}px}`,
    ),
  );
  return `<style>${rules.join('')}</style>`;
}

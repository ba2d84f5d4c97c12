// Seeded sheets whose rules meet across elements, and their meaning as one file of native CSS.
import { createComponentStyles, createEngine } from 'atomsheet';
import { createRandom } from './random';
import { toCssName } from './reference';
import { CONDITIONS } from './vocabulary';

const ELEMENTS = ['a', 'b', 'c', 'd'];
const TAGS = ['div', 'div', 'ul', 'li'];
const SIZES = ['sm', 'lg'];

export const PROPERTIES = ['padding', 'paddingLeft', 'paddingInline', 'order'];

/** Keys with one `&`, written or not. */
const SIMPLE = [
  ...['&', '&.on', '&:first-child', '&#hit, &.on', '&.on, &:last-child', 'li&', '&, & > li'],
  ...['> *', '> li', 'li', 'ul, .on', '.on', '+ *', '~ .on', '& div > *', 'li, div'],
  ...['.on &', '.dark &', '.rtl &', 'ul > &', '.on + &', '.dark &, #hit > &'],
  ...[':where(&)', ':where(&) > *', ':is(&.on, .dark &)', '&:not(.on, li)', '&:has(> .on)'],
  ...['$a &', '& $b', '> $c', '&$d', '$b.on > &', '&:nth-child(odd of $a, li)'],
];

/** Here a further `&` is any use of the element, which in a variant is more than a class would be. */
const REPEATED = ['& + &', '& &', '& > &', '&&', '> &', '&:not(& > *)', '&:has(&)', '& :is(&, li)'];

const AT_RULES = [...CONDITIONS.slice(0, 4), '@layer one', '@layer two'];

function block(random, keys, depth) {
  const entries = random.times(depth ? 1 : 2, 3, () => {
    if (depth > 2 || random.chance(0.45)) {
      const value = `${random.between(1, 99)}`;
      const property = random.pick(PROPERTIES);
      const flag = random.chance(0.05) ? ' !important' : '';
      return [property, value + (property === 'order' ? '' : 'px') + flag];
    }
    const key = random.pick(random.chance(0.2) ? AT_RULES : keys);
    return [key, block(random, keys, depth + 1)];
  });
  return Object.fromEntries(entries);
}

function node(random, depth) {
  return {
    tag: random.pick(TAGS),
    classes: ['on', 'dark', 'rtl'].filter(() => random.chance(0.35)),
    id: random.chance(0.2) ? 'hit' : '',
    element: random.chance(0.8) && random.pick(ELEMENTS),
    size: random.pick([...SIZES, undefined]),
    children: depth < 3 ? random.times(1, 2, () => node(random, depth + 1)) : [],
  };
}

/** Each scene is a sheet, and a tree in which its elements are parents and children of each other. */
export function generateWholeSheets(seed, count) {
  const random = createRandom(seed);
  const element = () => ({
    ...block(random, [...SIMPLE, ...REPEATED], 0),
    '@variants': Object.fromEntries(
      SIZES.map((size) => [`size:${size}`, block(random, SIMPLE, 2)]),
    ),
  });
  return Array.from({ length: count }, () => ({
    elements: Object.fromEntries(ELEMENTS.map((name) => [name, element()])),
    tree: node(random, 0),
  }));
}

/** `li` is closed by the next one unless a list stands between, so the tags are made as custom ones. */
const asCustomTags = (text) => text.replace(/\b(ul|li)\b/g, 'x-$1');

function toHtml(scenes, classesOf) {
  const write = (each, index) => {
    const { tag, classes, id, element, children } = each;
    const all = [...classes, element ? classesOf(each, index) : ''].join(' ');
    const inner = children.map((child) => write(child, index)).join('');
    return `<${tag} id="${id}" class="${all}">${inner}</${tag}>`;
  };
  const sections = scenes.map(({ tree }, index) => `<section>${write(tree, index)}</section>`);
  return asCustomTags(`<main>${sections.join('')}</main>`);
}

/** Each scene has layers of its own, since their order belongs to the whole page. */
const keyIn = (index, key) => asCustomTags(key).replace(/^@layer /, `@layer s${index}`);

export function renderNative(scenes) {
  const write = (styles, index) =>
    Object.entries(styles)
      .map(([key, value]) => {
        if (typeof value === 'string') return `${toCssName(key)}:${value};`;
        return `${keyIn(index, key).replace(/\$(\w)/g, `.s${index}-$1`)}{${write(value, index)}}`;
      })
      .join('');

  const rules = scenes.flatMap(({ elements }, index) =>
    Object.entries(elements).flatMap(([name, { '@variants': variants, ...base }]) => [
      `.s${index}-${name}{${write(base, index)}}`,
      ...SIZES.map(
        (size) => `.s${index}-${name}-${size}{${write(variants[`size:${size}`], index)}}`,
      ),
    ]),
  );
  const classesOf = ({ element, size }, index) =>
    `s${index}-${element} s${index}-${element}-${size}`;
  return { html: toHtml(scenes, classesOf), css: rules.join('\n') };
}

export function renderWhole(scenes, options) {
  const engine = createEngine({ container: null });
  const rekey = (styles, index) =>
    typeof styles === 'string'
      ? styles
      : Object.fromEntries(
          Object.entries(styles).map(([key, value]) => [keyIn(index, key), rekey(value, index)]),
        );
  const sheets = scenes.map(({ elements }, index) =>
    createComponentStyles(() => rekey(elements, index), options),
  );
  const html = toHtml(scenes, ({ element, size }, index) =>
    engine.render(sheets[index])({ size }, element),
  );
  return { html, css: engine.toCss() };
}

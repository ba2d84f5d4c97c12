import { createRandom } from './random';
import { CONDITIONS, FAMILIES, SELECTORS, TERMS, VARIANTS, WILDCARDS } from './vocabulary';

const ELEMENTS = ['a', 'b', 'c'];
const FLOWS = [
  'direction: ltr',
  'direction: rtl',
  'writing-mode: vertical-rl',
  'writing-mode: vertical-lr; direction: rtl',
];

function declarations(random, family) {
  const block = {};
  random.times(1, 3, () => {
    const pool = random.chance(0.04) ? WILDCARDS : family;
    const property = random.pick(Object.keys(pool));
    const value = random.pick(pool[property]);

    if (property.startsWith('--') && random.chance(0.5)) {
      // One block sets a custom property one way only, since the two ways have no stated order.
      if (!(property in block)) block['@variables'] = { [property.slice(2)]: value };
    } else if (property.startsWith('--') && block['@variables']) {
      block['@variables'] = { [property]: value };
    } else if (typeof value === 'string' && random.chance(0.15)) {
      block[property] = `${value} !important`;
    } else if (random.chance(0.06)) {
      block[property] = [value, random.pick([...pool[property], 'unknown(1)'])];
    } else if (random.chance(0.04)) {
      block[property] = 'unknown(1)';
      block['@fallbacks'] = { ...block['@fallbacks'], [property]: [value] };
    } else {
      block[property] = value;
    }
  });
  return block;
}

/** The kinds of selector that give valid CSS below the kinds already nested. */
function allowedKinds(above) {
  if (above.includes('pseudoElements')) return [];
  if (above.length === 0) return ['refining', ...Object.keys(SELECTORS)];
  if (above.includes('others')) return ['refining', 'pseudoElements'];
  return ['refining', 'others', 'pseudoElements'];
}

function block(random, family, depth = 0, above = []) {
  const result = declarations(random, family);
  random.times(0, [3, 1, 1, 0][depth], () => {
    const kinds = allowedKinds(above);
    const grouped = random.chance(0.1);

    if (kinds.length === 0 || random.chance(0.35)) {
      const condition = random.pick(CONDITIONS);
      const nested = block(random, family, depth + 1, above);
      const [, name, query] = condition.match(/^(\S+) (.*)$/);
      Object.assign(result, grouped ? { [name]: { [query]: nested } } : { [condition]: nested });
    } else {
      const kind = random.pick(kinds);
      const child = block(random, family, depth + 1, [...above, kind]);
      if (kind === 'pseudoElements') child.content = '"x"';
      const nested = { [random.pick(SELECTORS[kind])]: child };
      Object.assign(result, grouped ? { '@selectors': nested } : nested);
    }
  });
  // Key order must not move a block's declarations behind its nested blocks.
  return Object.fromEntries(random.shuffle(Object.entries(result)));
}

function variantKey(random) {
  return random
    .shuffle(Object.keys(TERMS))
    .slice(0, random.pick([1, 1, 1, 2, 2, 3]))
    .map((name) => `${name}:${random.pick(TERMS[name])}`)
    .join(random.pick([' + ', '+']));
}

function choices(random, probability, extra = []) {
  return Object.fromEntries(
    Object.entries(VARIANTS)
      .filter(() => random.chance(probability))
      .map(([name, values]) => [name, random.pick([...values, ...values, ...extra])]),
  );
}

function sheet(random, family, names) {
  const element = () => ({
    ...block(random, family),
    '@variants': Object.fromEntries(
      random.times(0, 4, () => [variantKey(random), block(random, family, 1)]),
    ),
    '@defaults': choices(random, 0.2),
  });
  const everyValue = Object.entries(VARIANTS).map(([name, all]) => [
    `${name}:${all.join('|')}`,
    {},
  ]);

  return {
    ...Object.fromEntries(names.map((name) => [name, element()])),
    card: { '@variants': Object.fromEntries(everyValue) },
    icon: {},
  };
}

function call(random, sheets, names) {
  return {
    sheets,
    selection: choices(random, 0.6, [null, undefined]),
    parts: random.times(1, 2, () => random.pick(names)),
  };
}

function attributes(random) {
  return {
    class: random.pick(['on', 'on', 'off', '']),
    ...(random.chance(0.6) && { 'data-on': '' }),
    ...(random.chance(0.5) && { id: 'hit' }),
    ...(random.chance(0.5) && { title: 'a, & b' }),
  };
}

/** Two styled siblings in a card. They share their sheets, and each has its own `cx` call. */
function scene(random) {
  const family = { ...random.pick(FAMILIES), ...(random.chance(0.2) && random.pick(FAMILIES)) };
  const sheets = [sheet(random, family, ELEMENTS)];
  if (random.chance(0.3)) sheets.push(sheet(random, family, ['a']));
  const parentSheets = random.chance(0.3) ? [sheet(random, family, ['a'])] : [];
  const plain = (name) => ({ sheets: [...sheets, ...parentSheets], parts: [name] });

  const styled = () => {
    const own = call(random, sheets, ELEMENTS);
    if (parentSheets.length > 0) {
      own.parts.splice(random.between(0, own.parts.length), 0, call(random, parentSheets, ['a']));
    }
    const icon = { tag: 'b', attributes: attributes(random), children: [{ tag: 'u' }] };
    return {
      tag: 'div',
      attributes: attributes(random),
      call: own,
      children: [random.chance(0.6) ? { ...icon, call: plain('icon') } : icon],
    };
  };

  return {
    tag: 'section',
    attributes: {
      class: random.pick(['dark on', 'dark', 'on', '']),
      style: `${random.pick(FLOWS)}; container-type: size; width: 50vw; height: 200px`,
    },
    call: random.chance(0.7) ? plain('card') : undefined,
    children: [styled(), styled(), { tag: 'i' }],
  };
}

/**
 * Seeded trees of `{ tag, attributes?, call?, children? }`, each with two contended elements.
 * A call is `{ sheets, selection?, parts }`, where sheets are plain objects and a part is an
 * element name or a parent's call, whose class string is handed down.
 */
export function generateScenes(seed, count) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => scene(random));
}

import { createRandom } from '../../../tests/cascade/random';
import { render } from './support';

const MD = '@media (min-width: 700px)';
const LG = '@media (min-width: 1000px)';
const sizes = {
  '@variants': {
    'size:sm': { padding: 1 },
    'size:md': { padding: 2, color: 'red' },
    'size:lg': { padding: 3 },
  },
};

test('no condition is negated where each value sets the same properties', () => {
  expect(render(sizes, { size: { initial: 'lg', [MD]: 'sm', [LG]: 'lg' } })).toEqual([
    ...render(sizes, { size: 'lg' }),
    `${MD}{&:not(_){padding:1px}}`,
    `${LG}{&:not(_ _){padding:3px}}`,
  ]);
});

test('only what would leak is negated', () => {
  expect(render(sizes, { size: { initial: 'md', [MD]: 'sm' } })).toEqual([
    '&{padding:2px}',
    '@media not ((min-width: 700px)){&{color:red}}',
    `${MD}{&:not(_){padding:1px}}`,
  ]);
});

test.each([
  ['@media only\tscreen', '@media not screen'],
  ['@MEDIA /* a */ NOT\nprint', '@media print'],
  ['@container card\n(width > 1px)', '@container card not ((width > 1px))'],
  ['@container style(--a: 1)', '@container not (style(--a: 1))'],
])('the negation of %j is %s', (key, negation) => {
  const box = { '@variants': { 'on:true': { top: 0 } } };
  expect(render(box, { on: { initial: true, [key]: false } })).toEqual([`${negation}{&{top:0}}`]);
});

describe('generated elements', () => {
  const FEATURES = ['(a)', '(b)', '(c)'];
  const WIDTHS = [100, 200, 300];
  const QUERIES = [
    ...FEATURES,
    ...WIDTHS.flatMap((at) => [`(min-width: ${at}px)`, `(max-width: ${at}px)`]),
  ];
  const LONGHANDS = {
    padding: ['top', 'left'],
    'padding-top': ['top'],
    'padding-left': ['left'],
    order: ['order'],
  };
  const VALUES = ['x', 'y', 'z'];

  const STATES = [50, 100, 150, 250, 350].flatMap((width) =>
    Array.from({ length: 8 }, (_, bits) => ({
      width,
      features: FEATURES.filter((_, index) => (bits >> index) & 1),
    })),
  );

  function matches(query, state) {
    if (query.startsWith('not ')) return !matches(query.slice(5, -1), state);
    const [, side, at] = /^\((min|max)-width: (\d+)/.exec(query) ?? [];
    if (!side) return state.features.includes(query);
    return side === 'min' ? state.width >= at : state.width <= at;
  }

  /** The cascade for rules that differ only in their queries and levels. A tie is an error. */
  function computed(rules, isOn) {
    const winners = {};
    for (const rule of rules) {
      if (![...rule.matchAll(/@media (.*?)\{/g)].every(([, query]) => isOn(query))) continue;
      const [, property, value] = /([\w-]+):(\w+)\}/.exec(rule);
      const level = rule.split('_').length;
      for (const longhand of LONGHANDS[property]) {
        if (winners[longhand]?.level === level) throw new Error(`A tie in ${rules}`);
        if (!(winners[longhand]?.level > level)) winners[longhand] = { level, value };
      }
    }
    return ['top', 'left', 'order'].map((longhand) => winners[longhand]?.value).join();
  }

  function generate(random, names) {
    const block = () =>
      Object.fromEntries(
        random.times(1, 3, () => [random.pick(Object.keys(LONGHANDS)), random.between(1, 999)]),
      );
    const term = (name) => `${name}:${random.pick([...VALUES, ...VALUES, '!x', 'y|z'])}`;
    const key = () =>
      random
        .shuffle(names)
        .slice(0, random.pick([1, 1, 2, 3]))
        .map(term)
        .join('+');
    const known = names.map((name) => [`${name}:x|y|z`, {}]);
    return {
      ...block(),
      '@variants': Object.fromEntries([...random.times(2, 9, () => [key(), block()]), ...known]),
    };
  }

  const random = createRandom(Number(process.env.SEED ?? 23));
  const RUNS = Number(process.env.RUNS ?? 150);

  test('look as their static selection does, whichever conditions hold', () => {
    const names = ['a', 'b', 'c'];
    for (let run = 0; run < RUNS; run++) {
      const box = generate(random, names);
      const steps = names.map(() =>
        ['', ...random.shuffle(QUERIES).slice(0, random.between(0, 4))].map((query) => [
          query,
          random.pick(VALUES),
        ]),
      );
      const selectionOf = (choose) =>
        Object.fromEntries(names.map((name, index) => [name, choose(steps[index])]));
      const rules = render(
        box,
        selectionOf((each) =>
          Object.fromEntries(
            each.map(([query, value]) => [query ? `@media ${query}` : 'initial', value]),
          ),
        ),
      );

      const byValues = new Map();
      for (const state of STATES) {
        const selection = selectionOf(
          (each) => each.findLast(([query]) => !query || matches(query, state))[1],
        );
        const values = JSON.stringify(selection);
        if (!byValues.has(values))
          byValues.set(
            values,
            computed(render(box, selection), () => true),
          );
        expect([run, computed(rules, (query) => matches(query, state))]).toEqual([
          run,
          byValues.get(values),
        ]);
      }
    }
  });

  test('keep their initial value under an unknown query, where the other sets the same properties', () => {
    for (let run = 0; run < RUNS; run++) {
      const box = generate(random, ['a', 'b']);
      const every = () =>
        Object.fromEntries(
          random.shuffle(Object.keys(LONGHANDS)).map((name) => [name, random.between(1, 999)]),
        );
      Object.assign(box['@variants'], { 'a:y': every() });
      const rules = render(box, { a: { initial: 'x', '@media (unknown)': 'y' }, b: 'z' });
      expect(computed(rules, () => false)).toBe(
        computed(render(box, { a: 'x', b: 'z' }), () => true),
      );
    }
  });
});

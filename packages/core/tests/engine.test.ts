import { createComponentStyles, createEngine } from 'atomsheet';
import { hash } from '../src/hash';
import { resolveLevels } from '../src/resolver/levels';
import { render, rulesOf, setUp } from './support';

jest.mock('../src/hash', () => ({ hash: jest.fn(jest.requireActual('../src/hash').hash) }));
jest.mock('../src/resolver/levels', () => ({
  resolveLevels: jest.fn(jest.requireActual('../src/resolver/levels').resolveLevels),
}));

const button = {
  color: 'black',
  padding: 8,
  '@variants': { 'size:sm': { paddingLeft: 4 }, 'size:lg': { padding: 16 } },
};

afterEach(() => jest.restoreAllMocks());

test('rules are emitted only for what is selected, and once', () => {
  const { engine, cx } = setUp({ button, link: { color: 'black' }, unused: { top: 0 } });
  expect(engine.toCss()).toBe('');
  cx({ size: 'lg' }, 'button');
  cx('link');
  expect(engine.toCss().replace(/\._\w+/g, '&')).toBe('&{color:black}\n&{padding:16px}');
});

test('only contenders raise a level', () => {
  expect(render({ ...button, ':hover': { padding: 0 } }, { size: 'sm' })).toEqual([
    '&{color:black}',
    '&{padding:8px}',
    '&:hover{padding:0}',
    '&:not(_){padding-left:4px}',
  ]);
});

test('a class name is the same in every process', () => {
  expect(setUp({ box: { color: 'red' } }).cx('box')).toBe('from:box _3jm9v4pyrk');
});

test('a hundred thousand similar rules get different names', () => {
  const { hash: realHash } = jest.requireActual('../src/hash');
  const names = Array.from({ length: 100_000 }, (_, index) => realHash(`\n{width:${index}px}`));
  expect(new Set(names).size).toBe(names.length);
});

test('labels tell which element and variant gave each class, through a className too', () => {
  const { cx } = setUp({ button, mine: { top: 0 } });
  const className = cx({ size: 'sm' }, 'button', [cx('mine')]);
  expect(className.replace(/_\w{10}/g, '#')).toBe(
    'from:button # # from:button/size:sm # from:mine #',
  );
});

test('several sheets share one cx, and the later sheet wins', () => {
  const engine = createEngine();
  const first = createComponentStyles(() => ({ button }));
  const second = createComponentStyles(() => ({ button: { color: 'red' }, icon: { top: 0 } }));
  const cx = engine.render([first, second]);

  expect(rulesOf(engine, cx('button', 'icon'))).toEqual([
    '&{padding:8px}',
    '&{color:red}',
    '&{top:0}',
  ]);
  expect(engine.render([first, second])).toBe(cx);
});

test('a class string merges by its position', () => {
  const { engine, cx } = setUp({ button, red: { color: 'red' } });
  expect(rulesOf(engine, cx('button', [cx('red')]))).toEqual(['&{padding:8px}', '&{color:red}']);
  expect(rulesOf(engine, cx([cx('red')], 'button'))).toEqual(['&{color:black}', '&{padding:8px}']);
});

test('a repeated call neither resolves nor hashes, on a new engine either', () => {
  const sheet = createComponentStyles(() => ({ button }));
  const first = createEngine().render(sheet)({ size: 'sm' }, 'button');
  jest.clearAllMocks();

  const engine = createEngine();
  expect(engine.render(sheet)({ size: 'sm' }, 'button')).toBe(first);
  expect(rulesOf(engine, first)).toHaveLength(3);
  expect(hash).not.toHaveBeenCalled();
  expect(resolveLevels).not.toHaveBeenCalled();
});

test('all unknown values share one cache entry, and their warnings stop', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const { cx } = setUp({ button });
  jest.clearAllMocks();
  for (let index = 0; index < 1000; index++) cx({ size: `size${index}` }, 'button');
  expect(resolveLevels).toHaveBeenCalledTimes(1);
  expect(warn).toHaveBeenCalledTimes(20);
});

test('the cache of results is bounded', () => {
  const values = Array.from({ length: 110 }, (_, index) => index);
  const all = values.join('|');
  const { cx } = setUp({ box: { '@variants': { [`a:${all} + b:${all}`]: 'on' } } });
  for (const a of values) for (const b of values) cx({ a, b }, 'box');
  jest.clearAllMocks();
  expect(cx({ a: 0, b: 0 }, 'box')).toBe('on');
  expect(resolveLevels).toHaveBeenCalledTimes(1);
});

test('a hash collision is reported', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  hash.mockReturnValueOnce('same').mockReturnValueOnce('same');
  setUp({ box: { top: 71, color: 'plum' } }).cx('box');
  expect(error.mock.calls).toEqual([[expect.stringMatching(/"_same".*top:71px.*color:plum/s)]]);
});

test('rules for different tags do not contend, so specificity still decides between ancestors', () => {
  const rules = render({ '& h1': { top: 1 }, '& p': { top: 2 }, '& > p': { top: 3 } });
  expect(rules.map((css) => css.match(/_/g).length)).toEqual([32, 32, 33]);
});

test.each([
  ['declarations', (index) => ({ [`[id="${index % 100}"]`]: { top: index } })],
  ['selectors', (index) => ({ [`[id="${index % 100}"]`]: { [`[name="${index}"]`]: {} } })],
])('the %s that sheets share are bounded', (_, blockFor) => {
  const read = (block) =>
    createComponentStyles(() => ({ block }))
      .parse()
      .get('block').blocks[0].declarations[0];
  const first = read({ ':hover': { top: 1 } });
  expect(read({ ':hover': { top: 1 } })).toBe(first);
  for (let index = 0; index < 10_000; index++) read(blockFor(index));
  expect(read({ ':hover': { top: 1 } })).not.toBe(first);
});

test('responsive keys that give no result cannot fill the cache either', () => {
  const { cx } = setUp({ button });
  const renderAt = (width) => cx({ size: { [`@media (width: ${width}px)`]: 'sm' } }, 'button');
  for (let width = 0; width < 20; width++) renderAt(width);
  for (let index = 0; index < 3000; index++)
    expect(() => cx({ size: { [`typo${index}`]: 'sm' } }, 'button', 'none')).toThrow('none');

  jest.clearAllMocks();
  renderAt(19);
  expect(resolveLevels).toHaveBeenCalledTimes(1);
});

test('each value of a wide variant keeps its own result', () => {
  const steps = Array.from({ length: 30 }, (_, index) => index + 1);
  const variants = Object.fromEntries(steps.map((step) => [`gap:${step}`, { gap: step }]));
  const { engine, cx } = setUp({ box: { '@variants': variants } });
  const renderAll = () => steps.flatMap((gap) => rulesOf(engine, cx({ gap }, 'box')));
  const expected = steps.map((step) => `&{gap:${step}px}`);

  expect(renderAll()).toEqual(expected);
  jest.clearAllMocks();
  expect(renderAll()).toEqual(expected);
  expect(resolveLevels).not.toHaveBeenCalled();
});

test('a declaration that was rendered plainly gets another atom in a range', () => {
  const { engine, cx } = setUp({ box: { '@variants': { 'on:true': { top: 61 } } } });
  const selections = [{ on: true }, { on: { '@media print': true } }, { on: 'true' }];
  expect(selections.flatMap((each) => rulesOf(engine, cx(each, 'box')))).toEqual([
    '&{top:61px}',
    '@media print{&{top:61px}}',
    '&{top:61px}',
  ]);
});

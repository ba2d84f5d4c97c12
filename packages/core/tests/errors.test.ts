import { createComponentStyles, createEngine } from 'atomsheet';
import { errorOf, render, setUp } from './support';

const red = { color: 'red' };
const nestedIn = (key, depth) => (depth ? { [key]: nestedIn(key, depth - 1) } : red);

test('an error gives the input, the path and the fix', () => {
  const error = errorOf(() => setUp({ button: { '@variants': { 'size=sm': red } } }));
  expect(error.message).toBe(
    'Invalid variant key "size=sm" in button > @variants. Write "size:sm", and join terms with "+".',
  );
  expect(error.path).toEqual(['button', '@variants']);
});

test.each(['', 'size', 'size:', ':sm', 'a:b +', 'a:b c:d', 'a:b|', 'a:!', 'a:b|!c', 'a:b,c'])(
  'the variant key %j is refused',
  (key) => {
    expect(errorOf(() => render({ '@variants': { [key]: red } })).message).toMatch(/variant key/);
  },
);

test.each([
  [{ '@variants': { 'a:big': red }, '@defaults': { a: 'bgi' } }, /@defaults\. Did you mean "big"/],
  [{ '@variants': { 'size:sm': red }, '@defaults': { sise: 'sm' } }, /Did you mean "size"/],
  [{ ':hover': { '@medai print': red } }, /at-rule "@medai print" in box > :hover\. Use "@media/],
  [{ ':hover': { '@variants': {} } }, /"@variants" in box > :hover\. Move it up/],
  [{ '@media print': 'red' }, /in box > @media print\. Use an object/],
  [{ ':hover': 'red' }, /property ":hover" in box\..*takes an object/],
  [{ ':hover': { width: NaN } }, /value "NaN" in box > :hover > width\. Use a finite number/],
  [{ width: Infinity }, /value "Infinity"/],
  [{ width: true }, /value "true"/],
  [{ width: () => 1 }, /in box > width/],
  [{ width: '' }, /Use undefined/],
  [{ color: 'red;' }, /value "red;" in box > color/],
  [{ 'a{b': 'c' }, /property "a{b"/],
  [{ '&-large': red }, /A name cannot follow "&"/],
  [{ 'a,': red }, /stray comma/],
  [{ '$bxo:hover &': red }, /element "bxo".*Did you mean "box"/],
  [42, /block "42" in box/],
])('%j is refused', (block, message) => {
  expect(errorOf(() => render(block)).message).toMatch(message);
});

test('a cyclic object is refused, even beside a marker', () => {
  const block = { '& + &': red };
  block[':hover'] = block;
  expect(errorOf(() => render(block)).message).toMatch(/box > :hover.*contains itself/);
});

test.each(['@selectors', '@media'])('a cyclic %s group is refused', (key) => {
  const block = {};
  block[key] = block;
  expect(errorOf(() => render(block)).message).toMatch(/contains itself/);
});

describe('limits', () => {
  const doubling = (depth) => {
    const inner = depth ? doubling(depth - 1) : red;
    return { ':a': inner, ':b': inner };
  };
  const queries = Array.from({ length: 300 }, (_, index) => [`@media (width: ${index}px)`, red]);

  test.each([
    ['depth', nestedIn(':hover', 40), /more than 32 deep/],
    ['value length', { content: 'a'.repeat(1_000_001) }, /at most 1000000 characters/],
    ['list expansion', nestedIn(':a, :b, :c', 20), /multiply past 256/],
    ['selector length', nestedIn('&&&&', 20), /under 4000 characters/],
    ['query length', { [`@media ${'a'.repeat(4000)}`]: red }, /under 4000 characters/],
    ['shared blocks', doubling(28), /more than 10000 declarations/],
    ['levels', Object.fromEntries(queries), /more than 255 others/],
  ])('%s', (_, block, message) => {
    expect(errorOf(() => render(block)).message).toMatch(message);
  });

  test('a value just under the limit renders', () => {
    const url = `url("data:image/png;base64,${'A'.repeat(999_000)}")`;
    expect(render({ background: url })).toEqual([`&{background:${url}}`]);
  });
});

test('the engine keeps working after errors', () => {
  const engine = createEngine();
  const bad = createComponentStyles(() => ({ box: { width: NaN } }));
  const cx = engine.render(createComponentStyles(() => ({ button: red })));

  errorOf(() => engine.render(bad));
  errorOf(() => engine.render(undefined));
  errorOf(() => createComponentStyles({ button: red }));
  expect(errorOf(() => cx('buton')).message).toMatch(/Did you mean "button"/);
  expect(errorOf(() => cx('button', {})).message).toMatch(/Only the first argument/);

  cx('button');
  expect(engine.toCss()).toMatch(/^\._\w{10}\{color:red\}$/);
});

test.each([
  [{ variants: { size: { sm: red } } }, /"variants" in box is read as a selector.*"@variants"/],
  [{ '@variants': { 'a:b': 'color: red' } }, /"color: red" in box > @variants > a:b.*css tag/],
  [['color:red;'], /"color:red;" in box is read as class names/],
  ['hover:underline [color:red] bg-[url(data:image/png;base64,AA)]', undefined],
])("another library's syntax in %j", (box, warning) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  setUp({ box });
  expect(warn.mock.calls).toEqual(warning ? [[expect.stringMatching(warning)]] : []);
  warn.mockRestore();
});

test.each([
  [{ _hover: red }, /"_hover" in box is read as a selector.*Write ":hover"/],
  [{ md: { xl: red } }, /"md" in box .*write "@md"/],
  [{ base: red }, /"base" in box .*directly in the element/],
  [{ selectors: { '&:hover': red } }, /"selectors" in box .*"@selectors"/],
  [{ color: 'brand' }, /"color: brand" in box .*write "\$brand"/],
  [{ svg: red, feBlend: red, 'my-icon': red, mi: red, color: 'Canvas' }, undefined],
])('dead CSS in %j', (box, warning) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  setUp({ box });
  expect(warn.mock.calls).toEqual(warning ? [[expect.stringMatching(warning)]] : []);
  warn.mockRestore();
});

test.each([
  [{ animationName: { from: red } }, /in box > animationName\..*keyframes\(/],
  [{ border: { width: 1 } }, /in box > border\..*longhands/],
  [{ '& >': red }, /ends in a combinator/],
  [{ '@font-face': {} }, /createThemeStyles/],
  [{ '@when media(print)': red }, /"@raw @when …"/],
  [{ '@layer ds-1.0': red }, /Name one layer/],
  [{ '$e(url(/*)"*/){}body{z-index:7}") &': red }, /Invalid selector/],
  [{ color: 'red ! important !important' }, /a last "!important"/],
])('%j is refused with the way to write it', (block, message) => {
  expect(errorOf(() => render(block)).message).toMatch(message);
});

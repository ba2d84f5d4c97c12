import { render, rulesOf, setUp } from './support';

const KNOWN = { 'size:sm|md|lg': {}, 'color:red|blue': {} };

function isActive(key, selection, defaults = {}) {
  const block = { '@variants': { ...KNOWN, [key]: { top: 1 } }, '@defaults': defaults };
  return render(block, selection).length === 1;
}

test.each([
  ['size:sm', { size: 'sm' }, true],
  ['size:sm', { size: 'md' }, false],
  ['size:sm', {}, false],
  ['size:sm+color:red', { size: 'sm', color: 'red' }, true],
  [' size : sm  +  color:red ', { size: 'sm', color: 'blue' }, false],
  ['size:sm|md', { size: 'md' }, true],
  ['size:!sm', {}, true],
  ['size:!sm', { size: 'sm' }, false],
  ['size:!sm|md', { size: 'md' }, false],
  ['open:true', { open: true }, true],
  ['open:false', {}, true],
  ['open:false', { open: true }, false],
  ['gap:0', { gap: 0 }, true],
  ['gap:0', {}, false],
  ['gap:1.5', { gap: '1.5' }, true],
  ['width:1/2', { width: '1/2' }, true],
  ['size:sm', { size: 'sm', onClick() {}, style: { color: 'red' } }, true],
  ['constructor:false', {}, true],
  ['constructor:toString', { constructor: 'toString' }, true],
  ['__proto__:false', {}, true],
  ['__proto__:a', { ['__proto__']: 'a' }, true],
])('%s under %j is %s', (key, selection, expected) => {
  expect(isActive(key, selection)).toBe(expected);
});

test('a default fills in for undefined, and null turns it off', () => {
  expect(isActive('size:sm', { size: undefined }, { size: 'sm' })).toBe(true);
  expect(isActive('size:sm', { size: null }, { size: 'sm' })).toBe(false);
  expect(isActive('open:false', {}, { open: true })).toBe(false);
  expect(isActive('open:false', { open: null }, { open: true })).toBe(true);
});

test('a default holds for the elements that set none of their own', () => {
  const variants = { 'size:sm': 'small', 'size:lg': 'large' };
  const { cx } = setUp({
    before: { '@variants': variants },
    root: { '@variants': variants, '@defaults': { size: 'sm' } },
    own: { '@variants': variants, '@defaults': { size: 'lg' } },
  });
  expect(['before', 'root', 'own'].map((name) => cx(name))).toEqual(['small', 'small', 'large']);
});

test.each([undefined, null])("a default of %s leaves the sheet's default in force", (size) => {
  const variants = { 'size:sm': 'small' };
  const { cx } = setUp({
    before: { '@variants': variants, '@defaults': { size } },
    root: { '@variants': variants, '@defaults': { size: 'sm' } },
    plain: { '@variants': variants },
  });
  expect([cx('before'), cx('plain')]).toEqual(['small', 'small']);
});

test('compounds come after single variants, wherever they are written', () => {
  const block = { '@variants': { 'a:1 + b:1': { top: 1 }, 'a:1': { top: 2 }, 'b:1': { top: 3 } } };
  expect(render(block, { a: 1, b: 1 })).toEqual(['&{top:1px}']);
});

test('elements may have the names of Object.prototype', () => {
  const { cx, engine } = setUp({ ['__proto__']: { top: 1 }, constructor: { left: 1 } });
  expect(rulesOf(engine, cx('__proto__', 'constructor'))).toEqual(['&{top:1px}', '&{left:1px}']);
  expect(() => cx('toString')).toThrow('Invalid element "toString"');
});

test('an unknown value warns once, and matches no value', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const { cx } = setUp({
    box: { '@variants': { 'size:sm': 'small', 'size:!sm': 'other' }, '@defaults': { size: 'sm' } },
  });
  expect([cx({ size: 'smal' }, 'box'), cx({ size: 'smal' }, 'box')]).toEqual(['other', 'other']);
  expect(warn.mock.calls).toEqual([
    ['Atomsheet: the variant "size" has no value "smal". Did you mean "sm"?'],
  ]);
  warn.mockRestore();
});

import { readFileSync } from 'node:fs';
import { contendingPairs, PROPERTIES } from '../../../scripts/property-table/specifications';
import { generateTable } from '../../../scripts/property-table/table';
import { footprintOf, overlap } from '../src/properties/contention';
import { prefixed } from '../src/properties/prefixes';
import { BARE_NUMBER } from '../src/properties/units';

const contend = (a, b) => overlap(footprintOf(a), footprintOf(b));

describe('contention', () => {
  test('the committed table is what the generator gives', () => {
    const committed = readFileSync(require.resolve('../src/properties/table.ts'), 'utf8');
    expect(committed).toBe(generateTable());
  });

  test('no pair from the specifications is missed, in either order', () => {
    const pairs = contendingPairs();
    expect(pairs).toContainEqual(['border', 'border-image-source']);
    expect(pairs).toContainEqual(['inset-inline', 'top']);
    expect(pairs.filter(([a, b]) => !contend(a, b) || !contend(b, a))).toEqual([]);
  });

  test('every property contends with itself and with all', () => {
    expect(PROPERTIES.filter((name) => !contend(name, name) || !contend('all', name))).toEqual([]);
  });

  test('a custom property contends only with itself', () => {
    const custom = ['--a', '--A', '--a-b', '--a-top', '--color', '--webkit-color', '--all'];
    for (const name of custom) {
      expect([...PROPERTIES, ...custom].filter((other) => contend(name, other))).toEqual([name]);
    }
  });

  test.each([
    ['margin-top', 'margin-left'],
    ['margin-inline-start', 'margin-inline-end'],
    ['padding-inline', 'padding-block'],
    ['border', 'border-radius'],
    ['border-color', 'border-width'],
    ['border-top', 'border-left-color'],
    ['border-top-left-radius', 'border-top-right-radius'],
    ['width', 'height'],
    ['width', 'max-width'],
    ['min-width', 'min-height'],
    ['top', 'left'],
    ['font-size', 'font-weight'],
    ['font-size', 'line-height'],
    ['color', 'background-color'],
    ['align-items', 'justify-items'],
    ['row-gap', 'column-gap'],
    ['flex-direction', 'flex-wrap'],
    ['grid-row', 'grid-column'],
  ])('%s does not contend with %s', (a, b) => {
    expect(contend(a, b)).toBe(false);
  });
});

describe('numbers', () => {
  test.each(['--n', 'line-height', 'flex', 'line-clamp', 'mask-border-slice', '-moz-tab-size'])(
    '%s takes a bare number',
    (property) => expect(BARE_NUMBER.test(property)).toBe(true),
  );

  test.each(['width', 'border', 'flex-basis', 'grid-row-gap', 'line-height-step'])(
    '%s takes pixels',
    (property) => expect(BARE_NUMBER.test(property)).toBe(false),
  );
});

describe('vendor prefixes', () => {
  test.each([
    ['user-select', 'none'],
    ['backdrop-filter', 'blur(2px)!important'],
    ['mask', 'url(a.svg)'],
    ['mask-image', 'none'],
    ['background-clip', 'text'],
    ['text-decoration', 'underline dotted'],
  ])('%s: %s comes after its prefixed form', (property, value) => {
    expect(prefixed(property, value)).toBe(`-webkit-${property}:${value};${property}:${value}`);
  });

  test.each([
    ['color', 'red'],
    ['--user-select', 'none'],
    ['-webkit-user-select', 'none'],
    ['mask-composite', 'add'],
    ['background-clip', 'padding-box'],
    ['text-decoration', 'none !important'],
  ])('%s: %s stands alone', (property, value) => {
    expect(prefixed(property, value)).toBe(`${property}:${value}`);
  });
});

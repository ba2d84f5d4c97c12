import { createStitches } from 'atomsheet/stitches/core';
import { withoutMarkers } from '../../../tests/support/stitches';
import { blockOf } from '../src/blocks';
import { readConfig } from '../src/config';

const textsOf = ({ getCssText }) => withoutMarkers(getCssText()).match(/(?<=\{)[^{}]+(?=\})/g);

test('each instance reads an equal style by its own configuration', () => {
  const style = { color: '$a', '@md': { top: 1 } };
  const [first, second] = ['one', 'two'].map((prefix) => {
    const { css, getCssText } = createStitches({ prefix, media: { md: `(${prefix})` } });
    css(style)();
    return withoutMarkers(getCssText()).replace(/\._\w+/g, '&');
  });
  expect(first).toBe('&{color:var(--one-colors-a)}\n@media (one){&{top:1px}}');
  expect(second).toBe(first.replaceAll('one', 'two'));
});

test('a util runs for each style, also where it sets the property of its own name', () => {
  let calls = 0;
  const instance = createStitches({ utils: { order: (order) => ({ order, zIndex: ++calls }) } });
  for (const left of [1, 2]) instance.css({ order: 5, left })();
  expect(textsOf(instance)).toEqual(['order:5', 'z-index:1', 'left:1px', 'z-index:2', 'left:2px']);
});

test('equal sibling rules in two styles each refer to their own style', () => {
  const { css, getCssText } = createStitches({ prefix: 'siblings' });
  const markers = [1, 2].map((left) => {
    const { className } = css({ left, '& + &': { '&:hover': { top: 1 } } })();
    return /ref-\w+/.exec(className)[0];
  });
  expect(markers[0]).not.toBe(markers[1]);
  expect(getCssText().match(/ref-\w+/g)).toEqual(markers);
});

test('a style is read when it is defined, with what it inherits', () => {
  const instance = createStitches({ prefix: 'defined' });
  const tone = Object.create({ inherited: { top: 1 } });
  const components = ['red', 'blue'].map((color) => {
    tone.own = { color };
    return instance.css(Object.assign(Object.create({ left: 2 }), { variants: { tone } }));
  });
  for (const each of components) each({ tone: 'own' });
  components[0]({ tone: 'inherited' });
  expect(textsOf(instance)).toEqual(['left:2px', 'color:red', 'color:blue', 'top:1px']);
});

test('a style is parsed once for each instance that uses it', () => {
  const wide = jest.fn((width) => ({ width }));
  const [own, other] = ['own', 'other'].map((prefix) =>
    createStitches({ prefix, utils: { wide } }),
  );
  const base = own.css({ wide: 1 });
  const extended = other.css(base);
  for (const top of [1, 2, 3]) for (const each of [base, extended]) each({ css: { top } });
  expect(wide).toHaveBeenCalledTimes(2);
});

test.each([
  ['declarations', (index) => ({ [`--a${index % 100}`]: index })],
  ['empty blocks', (index) => ({ [`& .a${index % 100}`]: { [`& .b${index}`]: {} } })],
])('the %s that styles share are bounded', (_, styleAt) => {
  const config = readConfig({ utils: {} });
  const read = (style) => blockOf({ style, name: 'css', identity: () => '' }, config);
  // Only a declaration that is not shared asks the theme map.
  const scaleOfTop = jest.fn();
  Object.defineProperty(config.themeMap, 'top', { get: scaleOfTop });

  for (let turn = 0; turn < 2; turn++) read({ top: '1px' });
  expect(scaleOfTop).toHaveBeenCalledTimes(1);
  for (let index = 0; index < 10_000; index++) read(styleAt(index));
  read({ top: '1px' });
  expect(scaleOfTop).toHaveBeenCalledTimes(2);
});

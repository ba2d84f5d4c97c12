import { createStitches } from 'atomsheet/stitches/core';
import { blockOf } from '../src/blocks';
import { readConfig } from '../src/config';

const textsOf = ({ getCssText }) => getCssText().match(/(?<=\{)[^{}]+(?=\})/g);

test('each instance reads an equal style by its own configuration', () => {
  const style = { color: '$a', '@md': { top: 1 } };
  const [first, second] = ['one', 'two'].map((prefix) => {
    const { css, getCssText } = createStitches({ prefix, media: { md: `(${prefix})` } });
    css(style)();
    return getCssText().replace(/\._\w+/g, '&');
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

test('the declarations that styles share are bounded', () => {
  const config = readConfig({});
  const read = (style) =>
    blockOf({ style, name: 'css', identity: () => '', isBase: false }, config).declarations[0];
  const first = read({ top: 1 });
  expect(read({ top: 1 })).toBe(first);
  for (let index = 0; index < 20_000; index++) read({ [`--a${index % 100}`]: index });
  expect(read({ top: 1 })).not.toBe(first);
});

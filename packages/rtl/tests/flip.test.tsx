/** @jest-environment jsdom */
import { createEngine, createSystem } from 'atomsheet';
import { createStyled, ThemeProvider } from 'atomsheet/react';
import { flip } from 'atomsheet/rtl';
import { act, memo } from 'react';
import { createRoot } from 'react-dom/client';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test.each([
  ['float', 'left !important', 'float', 'right !important'],
  ['border-top-left-radius', '2px', 'border-top-right-radius', '2px'],
  ['inset', '1px 2px 3px 4px', 'inset', '1px 4px 3px 2px'],
  ['translate', '5px 1px', 'translate', '-5px 1px'],
  [
    'box-shadow',
    'var(--colors-a) var(--space-1) 0',
    'box-shadow',
    'var(--colors-a) calc(var(--space-1) * -1) 0',
  ],
])('%s: %s is mirrored', (property, value, ...expected) => {
  expect(flip(property, value)).toEqual(expected);
});

test.each([
  ['--side', 'left'],
  ['content', '"left"'],
  ['background-image', 'url(arrow-left.png)'],
  ['color', 'var(--left)'],
  ['left', '1px /* @noflip */'],
])('%s: %s stays as it is', (property, value) => {
  expect(flip(property, value)).toEqual([property, value]);
});

describe('under a ThemeProvider', () => {
  const system = createSystem({ flip });
  const Text = memo(createStyled(system).p({ marginLeft: 1, marginRight: 2 }, { name: 'Text' }));

  function setUp() {
    const host = document.body.appendChild(document.createElement('div'));
    const root = createRoot(host);
    return (element) => {
      act(() => root.render(element));
      return [...host.querySelectorAll('p')].map((node) => getComputedStyle(node).marginLeft);
    };
  }

  test('subtrees keep their own direction, and follow a change', () => {
    const show = setUp();
    const page = (direction) => (
      <ThemeProvider direction={direction}>
        <Text />
        <ThemeProvider direction="ltr">
          <Text />
        </ThemeProvider>
      </ThemeProvider>
    );
    expect(show(page('ltr'))).toEqual(['1px', '1px']);
    expect(show(page('rtl'))).toEqual(['2px', '1px']);
  });

  test('a theme that is made after mounting restyles a component, mirrored too', () => {
    const show = setUp();
    const page = (theme) => (
      <ThemeProvider theme={theme} direction="rtl">
        <Text />
      </ThemeProvider>
    );
    expect(show(page(system.createTheme('first')))).toEqual(['2px']);

    const components = { Text: { styles: { root: { marginRight: 3 } } } };
    expect(show(page(system.createTheme('late', { components })))).toEqual(['3px']);
  });
});

test('a number is mirrored as its length is, and fallbacks are kept together', () => {
  const engine = createEngine({ container: null });
  const box = { translate: 10, marginLeft: ['1px /* @noflip */', '2px'] };
  const sheet = createSystem({ flip }).createComponentStyles(() => ({ box }));
  engine.render(sheet, { direction: 'rtl' })('box');
  expect(engine.toCss().match(/\{.*/g)).toEqual([
    '{translate:-10px}',
    '{margin-left:1px;margin-left:2px}',
  ]);
});

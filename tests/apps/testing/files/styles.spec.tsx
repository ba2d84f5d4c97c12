import { act, render, screen } from '@testing-library/react';
import { createSystem, createThemeSwitch } from 'atomsheet';
import { createStyled, ThemeProvider } from 'atomsheet/react';
import { runCases } from './cases';
import chromium from './chromium.json';

const system = createSystem({
  layer: 'app',
  tokens: { space: { 4: 16, gutter: '$4' }, colors: { brand: '#4169e1' } },
  media: { md: '(min-width: 768px)' },
});
const light = system.createTheme('light');
const dark = system.createTheme('dark', { scheme: 'dark', tokens: { space: { 4: 4 } } });
const Box = createStyled(system)('button', {
  padding: '$gutter',
  marginTop: '-$gutter',
  color: '$brand',
  '@variants': { 'size:sm': { padding: 2 }, 'size:lg': {}, 'gone:true': { display: 'none' } },
});

/** The assertion holds, and fails for another value. */
function expectStyle(name, right, wrong) {
  const element = screen.getByRole('button', { name });
  expect(element).toHaveStyle(right);
  expect(() => expect(element).toHaveStyle(wrong)).toThrow('toHaveStyle');
}

const warnings = [];
console.warn = console.error = (message) => warnings.push(String(message));

afterEach(() => {
  window.innerWidth = 1024;
  expect(warnings.splice(0)).toEqual([]);
});

test('tokens in a layer', () => {
  render(<Box>box</Box>);
  expectStyle('box', 'padding: 16px', 'padding: 15px');
  expectStyle('box', { marginTop: '-16px' }, { marginTop: '16px' });
  expectStyle('box', 'color: #4169e1', 'color: #4169e2');
});

test('nested themes under a switch', () => {
  const themeSwitch = createThemeSwitch([light, dark], { key: 'look' });
  render(
    <ThemeProvider theme={themeSwitch}>
      <Box>outer</Box>
      <ThemeProvider theme={light}>
        <Box>inner</Box>
      </ThemeProvider>
    </ThemeProvider>,
  );
  expectStyle('outer', 'padding: 16px', 'padding: 4px');
  act(() => themeSwitch.set('dark'));
  expectStyle('outer', 'padding: 4px', 'padding: 16px');
  expectStyle('inner', 'padding: 16px', 'padding: 4px');
  act(() => themeSwitch.set(null));
});

test('a responsive variant', () => {
  render(<Box size={{ initial: 'sm', md: 'lg' }}>box</Box>);
  expectStyle('box', 'padding: 16px', 'padding: 2px');
  window.innerWidth = 767;
  expectStyle('box', 'padding: 2px', 'padding: 16px');
});

test('what a responsive variant hides has no role', () => {
  render(<Box gone={{ md: true }}>box</Box>);
  expect(screen.queryByRole('button')).toBeNull();
  expect(screen.getByText('box')).not.toBeVisible();
  window.innerWidth = 767;
  expect(screen.getByRole('button')).toBeVisible();
});

test.each(chromium)('at %dpx, the cases give what Chromium does', (width, results) => {
  window.innerWidth = width;
  expect(runCases()).toEqual(results);
});

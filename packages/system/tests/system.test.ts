import { createEngine, createSystem, createThemeSwitch, variables } from 'atomsheet';
import { errorOf, rulesOf, setUp } from '../../core/tests/support';

const config = {
  prefix: 'ds',
  tokens: {
    colors: { brand: 'blue', link: '$brand' },
    space: { 1: 4, 1.5: 6, back: '-$1' },
    shadows: { glow: '0 0 $space$1 $link' },
  },
  media: { md: '(min-width: 700px)' },
  utils: {
    px: (value) => ({ paddingLeft: value, paddingRight: value }),
    color: (value) => ({ color: value, fill: value }),
  },
  unit: '0.5rem',
};
const system = createSystem(config);

function render(block, selection = {}) {
  const engine = createEngine();
  const sheet = system.createComponentStyles((css) => ({
    box: typeof block === 'function' ? block(css) : block,
  }));
  return rulesOf(engine, engine.render(sheet)(selection, 'box'));
}

test('utils expand in place, and one may be named after a property', () => {
  expect(render({ paddingLeft: 1, px: '$1.5', paddingRight: 2, color: 'red' })).toEqual([
    '&{padding-left:var(--ds-space-1_5)}',
    '&{padding-right:2px}',
    '&{color:red}',
    '&{fill:red}',
  ]);
});

test('quotes and url() hold no tokens', () => {
  expect(render({ content: '"$1"', background: 'url(a$b) $brand' })).toEqual([
    '&{content:"$1"}',
    '&{background:url(a$b) var(--ds-colors-brand)}',
  ]);
});

test('the helpers give units and merged mixins', () => {
  expect(render((css) => css.mixin('resetList', { margin: css.unit(1, -0.5) }))).toEqual([
    '&{padding:0}',
    '&{list-style:none}',
    '&{margin:0.5rem -0.25rem}',
  ]);
});

test('raw tokens follow references through a theme', () => {
  const { tokens } = system.createTheme('red', { tokens: { colors: { brand: 'red' } } });
  expect(tokens.shadows.glow).toBe('0 0 4px red');
  expect(tokens.space.back).toBe(-4);
});

test('the default prefix ignores the order of tokens', () => {
  const cssOf = (colors) => {
    const engine = createEngine();
    const { createComponentStyles } = createSystem({ tokens: { colors } });
    return engine.render(createComponentStyles(() => ({ a: { color: '$a' } })))('a');
  };
  expect(cssOf({ a: 'red', b: 'blue' })).toBe(cssOf({ b: 'blue', a: 'red' }));
  expect(cssOf({ a: 'red', b: 'blue' })).not.toBe(cssOf({ a: 'red', b: 'green' }));
});

test('a token in a sheet with no system warns', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  setUp({ box: { color: '$brand', content: '"$1"' } });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/"color:\$brand" in box needs a system/)],
  ]);
  warn.mockRestore();
});

const theme = (colors) => system.createTheme('mine', { tokens: { colors } });
const applyGlobals = (styles) => system.createThemeStyles(() => styles).apply(createEngine());
const sized = { '@variants': { 'size:sm': {} } };

test.each([
  [
    () => render({ background: '$brnad' }),
    /"\$brnad" in box > background\. Did you mean "\$brand"/,
  ],
  [() => render({ '--x': '$brand' }), /Did you mean "\$colors\$brand"/],
  [() => render({ top: '$spaec$1' }), /Did you mean "\$space\$1"/],
  [() => render({ '@mdd': {} }), /condition "@mdd" in box\. Did you mean "@md"/],
  [() => render(sized, { size: { mdd: 'sm' } }), /condition "mdd" in size\. Did you mean "md"/],
  [() => render(sized, { size: { '@media {': 'sm' } }), /Invalid query/],
  [() => render((css) => css.mixin('trunc')), /Did you mean "truncate"/],
  [() => theme({ brand: '$link' }), /"\$colors\$brand → \$colors\$link → \$colors\$brand" in mine/],
  [() => theme({ brnad: 'red' }), /in mine > colors\..*Did you mean "brand"/],
  [() => theme({ brand: 'red}body{color:red' }), /Invalid value .* in mine > colors > brand/],
  [() => theme({ brand: NaN }), /finite number/],
  [() => createSystem({ prefix: 'a;b' }), /Invalid prefix/],
  [() => createSystem({ layer: 'a{' }), /Invalid layer/],
  [() => createSystem({ layer: 'ds-1.0' }), /Invalid layer "ds-1.0".*digit/],
  [() => createSystem({ order: 'source' }), /Use "written"/],
  [() => applyGlobals({ '@media print': { '@import': 'a.css' } }), /only at the top level/],
  [() => createSystem({ media: { md: 'print{' } }), /Invalid query/],
  [() => system.keyframes({ 'to{': {} }), /Invalid keyframe/],
  [() => system.keyframes({ to: { ':hover': { top: 0 } } }), /Nothing can nest/],
  [() => applyGlobals({ color: 'red' }), /under a selector/],
  [() => applyGlobals({ '@keyframes': { 'a{': {} } }), /Invalid name/],
  [
    () =>
      createEngine().render(
        system.createComponentStyles(() => ({})),
        { theme: 'dark' },
      ),
    /Invalid theme "dark"/,
  ],
  [() => variables({ a: 'red;top:0' }), /Invalid value/],
  [() => createThemeSwitch([theme({})]).set('mien'), /Did you mean "mine"/],
  [() => createThemeSwitch([theme({}), theme({})]), /name of its own/],
])('bad input %#', (action, message) => {
  expect(errorOf(action).message).toMatch(message);
});

test('an unknown option warns', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  createSystem({ token: {} }).createTheme('dark', { colors: {}, scheme: 'dark' });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/createSystem\(\) has no option "token". Did you mean "tokens"/)],
    [expect.stringMatching(/the theme "dark" has no option "colors".*It takes tokens, /)],
  ]);
  warn.mockRestore();
});

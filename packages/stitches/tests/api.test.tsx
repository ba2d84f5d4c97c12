import * as realCore from '@stitches/core';
import * as real from '@stitches/react';
import { properties } from '@webref/css/css.json';
import { createComponentStyles, createEngine } from 'atomsheet';
import { styled as nativeStyled, StyleProvider, useStyles } from 'atomsheet/react';
import { renderStyleTags } from 'atomsheet/server';
import * as ours from 'atomsheet/stitches';
import * as ourCore from 'atomsheet/stitches/core';
import { readableCss } from 'atomsheet/testing';
import { renderToString } from 'react-dom/server';
import { withoutMarkers } from '../../../tests/support/stitches';

const namesOf = (module) =>
  Object.keys(module)
    .filter((name) => name !== 'default')
    .sort();

function renderWithEngine(element) {
  const engine = createEngine();
  const html = renderToString(<StyleProvider engine={engine}>{element}</StyleProvider>);
  return {
    html,
    tags: renderStyleTags(engine),
    css: readableCss(/class="(.*?)"/.exec(html)[1], engine),
  };
}

let instance;
beforeEach(() => {
  instance = ours.createStitches({ media: { own: expect.getState().currentTestName } });
});
afterEach(() => {
  instance.reset();
  jest.restoreAllMocks();
});

test('the exports and the theme map are those of Stitches', () => {
  expect([namesOf(ours), namesOf(ourCore)]).toEqual([namesOf(real), namesOf(realCore)]);
  expect(ours.defaultThemeMap).toEqual(real.defaultThemeMap);
});

test('a number gets px in the same properties as in Stitches', () => {
  const names = properties
    .map(({ name }) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()))
    .filter((name) => name !== 'content');
  const withPixels = (library) => {
    const { globalCss, getCssText, reset } = library.createStitches({ prefix: 'numbers' });
    return names.filter((name) => {
      globalCss({ p: { [name]: 7 } })();
      const css = getCssText();
      reset();
      return css.includes('7px');
    });
  };
  expect(withPixels(ourCore)).toEqual(withPixels(realCore));
  expect(withPixels(ourCore)).toContain('width');
});

test.each([
  [{ a: { margin: '-$1 +$2 2--x -2--y 2$3 $$l -$$l $a$b $a-b --z', $$m: 1, $colors$c: '$d' } }],
  [
    {
      a: { content: 'a b' },
      b: { content: '' },
      i: { content: 'attr(x)' },
      u: { content: 'open-quote' },
    },
  ],
  [
    {
      '@media (width > 40em) and (400px <= height < 700px), (width = 3px), (3px > width)': {
        a: { top: 1 },
      },
    },
  ],
  [{ 'a, b': { ':hover': { top: 1 }, '> i': { '& + &': { top: [1, 2] } } } }],
  [
    {
      '@font-face': [{ fontFamily: 'a', src: 'url(a)' }, { fontFamily: 'b' }],
      '@page': { margin: 1 },
    },
  ],
])('the global style %j gives the text that Stitches gives', (style) => {
  const textOf = (library) => {
    const { globalCss, getCssText, reset } = library.createStitches({ prefix: 'p' });
    globalCss(style)();
    const css = withoutMarkers(getCssText())
      .replace(/^--sxs\{.*?\}@media\{(.*)\}$/, '$1')
      .replaceAll('\n', '');
    reset();
    return css;
  };
  expect(textOf(ourCore)).toBe(textOf(realCore));
});

test('tokens and themes have the members that they have in Stitches', () => {
  const describe = (library) => {
    const { theme, createTheme, reset } = library.createStitches({
      prefix: 'p',
      theme: { space: { 1: 4, b: '-$1' } },
    });
    const dark = createTheme('dark', { space: { 1: '2px' } });
    const tokens = [theme.space[1], theme.space.b, dark.space[1]];
    const facts = [
      `${dark}`,
      dark.className,
      dark.selector,
      ...tokens.map((token) => [{ ...token }, token.variable, token.computedValue, `${token}`]),
    ];
    reset();
    return facts;
  };
  expect(describe(ours)).toEqual(describe(real));
});

test.each([
  ['Stitches', real],
  ['Atomsheet', ours],
])('in %s, variants and css stay out of the DOM, and as picks the tag', (_, library) => {
  const Base = library.styled('button', { variants: { size: { 1: { top: 1 } } } });
  const Child = library.styled(Base, {});
  const html = renderToString(
    <Child as="a" href="/" size={1} css={{ left: 1 }} className="mine" />,
  );
  expect(html.replace(/ class=".*mine.*?"/, '')).toBe('<a href="/"></a>');
  expect([`${Base}`, Base.selector]).toEqual([`.${Base.className}`, `.${Base.className}`]);
  expect(html).toContain(Base.className);
  expect(library.css(Base)({ size: 1, id: 'x' })).toMatchObject({
    type: 'button',
    props: { id: 'x' },
  });
});

test('getCssText holds what was used, imports first, and reset empties it', () => {
  const { css, globalCss, keyframes, createTheme, getCssText, reset } = instance;
  const button = css({ top: 1, variants: { on: { true: { left: 2 } } } });
  const [dark, fade] = [createTheme({ a: { b: 1 } }), keyframes({ to: { top: 3 } })];
  expect(getCssText()).toBe('');

  button();
  globalCss({ p: { top: 4 }, '@import': 'a.css' })();
  expect(`${dark} ${fade}`).toMatch(/^t-\w+ k-\w+$/);
  expect(getCssText().match(/@import|--a-b|top:\d|left/g)).toEqual([
    '@import',
    '--a-b',
    'top:4',
    'top:3',
    'top:1',
  ]);

  reset();
  expect(withoutMarkers(getCssText())).toMatch(/^@keyframes [^\n]*$/);
  button();
  expect(getCssText()).toContain('top:1px');
});

test('the name of a css function serves as a class with its base styles', () => {
  const name = `${instance.css({ top: 1, '&:hover': { top: 2 } })}`;
  expect(withoutMarkers(instance.getCssText())).toBe(`.${name}{top:1px}\n.${name}:hover{top:2px}`);
});

test('under a provider, a request gets its own components and all that has no request', () => {
  const { styled, css, globalCss, getCssText } = instance;
  const Box = styled('p', {});
  const Late = () => (globalCss({ body: { margin: 5 } })(), (<i className={css({ left: 6 })()} />));

  const first = renderWithEngine(
    <Box css={{ order: 1 }}>
      <Late />
    </Box>,
  );
  const second = renderWithEngine(<Box css={{ order: 2 }} />);
  const found = ({ tags }) => tags.match(/order:\d|margin:5|left:6/g).sort();
  expect(found(first)).toEqual(['left:6', 'margin:5', 'order:1']);
  expect(found(second)).toEqual(['left:6', 'margin:5', 'order:2']);
  expect(getCssText()).not.toContain('order');
});

test('native and Stitches components restyle one another, and the outer one wins', () => {
  const { styled, css } = instance;
  const Old = styled('p', {
    variants: { on: { true: { top: 1 } } },
    defaultVariants: { on: true },
  });
  const New = nativeStyled('p', { '@variants': { 'on:false': { top: 2 } } });
  const sheet = createComponentStyles(() => ({ p: { top: 3 } }));
  const Hooked = () => <p className={useStyles(sheet)('p', [css({ top: 6 })()])} />;
  const [OverOld, OverNew] = [nativeStyled(Old, { top: 4 }), styled(New, { top: 5 })];

  const tops = [<OverOld />, <OverNew />, <Hooked />].map((element) =>
    renderWithEngine(element).css.match(/top: \d/g),
  );
  expect(tops).toEqual([['top: 4'], ['top: 5'], ['top: 6']]);
});

test('bad CSS is reported and left out, and cannot end its rule', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const { css, globalCss, createTheme, getCssText } = instance;
  const bad = 'red}body{color:blue';
  css({ color: bad, top: 1, '@1': { left: 1 }, 'a{': { left: 1 } })();
  globalCss({ p: { color: bad, content: '</style>' }, 'a{': { left: 1 } })();
  expect(`${createTheme('t', { colors: { a: bad } })}`).toBe('t');

  expect(withoutMarkers(getCssText())).toMatch(/^p\{content:"<\\\/style>"\}\n\.\w+\{top:1px\}$/);
  expect(warn.mock.calls.map(([message]) => /Invalid \S+/.exec(message)[0]).sort()).toEqual([
    'Invalid at-rule',
    'Invalid selector',
    'Invalid selector',
    'Invalid value',
    'Invalid value',
    'Invalid value',
  ]);
});

test('a style that contains itself is refused', () => {
  const style = { top: 1 };
  style['&:hover'] = style;
  expect(() => instance.css(style)).toThrow(/contains itself/);
  expect(() => instance.globalCss({ p: style })()).toThrow(/contains itself/);
});

test('a className merges between css(), styled and other instances, and keeps outside classes', () => {
  const inner = instance.css({ top: 1 });
  const Library = ours.createStitches({ prefix: 'library' }).styled('p', { top: 1 });
  for (const Inner of [
    ({ className }) => <p className={inner({ className })} />,
    (props) => <Library {...props} />,
  ]) {
    const Outer = instance.styled(Inner, {});
    const element = <Outer css={{ top: 2 }} className="grow-0 gray-500" />;
    expect(renderWithEngine(element).css).toMatch(/grow-0 gray-500.* \*\/\ntop: 2px;$/);
    expect(renderToString(element).match(/\b_[\da-z]{10}\b/g)).toHaveLength(1);
  }
});

test('equal configurations share an instance, and a reset leaves other instances alone', () => {
  const [first, again, other] = ['a', 'a', 'b'].map((md) => ours.createStitches({ media: { md } }));
  for (const { css } of [first, other]) css({ top: 77 })();
  expect(again.getCssText()).toContain('top:77px');
  first.reset();
  expect(renderStyleTags(createEngine())).toContain('top:77px');
  other.reset();
});

test('odd input that Stitches takes is taken', () => {
  const { styled, globalCss, getCssText } = ours.createStitches({
    utils: { gap: (gap) => ({ '@supports (gap: 0)': { gap } }) },
  });
  const Box = styled('p', {
    gap: 3,
    '& b': Object.assign(Object.create(null), { top: 4 }),
    variants: { icon: { true: {} } },
  });
  const App = () => <Box icon={<i />} />;
  renderToString(<App />);
  globalCss({ '@property --w': { inherits: false } })();
  expect(getCssText().match(/inherits:false|gap:3px|top:4px/g)).toHaveLength(3);
});

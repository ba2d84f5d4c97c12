import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { renderStyleTags } from 'atomsheet/server';
import { useBrowser } from '../support/browser';

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';
const LIME = 'rgb(0, 255, 0)';

const tokens = { colors: { brand: 'blue', link: '$brand' }, space: { 1: 4, 2: 8 } };
const system = createSystem({ tokens, prefix: 'ds', flip });
const light = system.createTheme('light');
const dark = system.createTheme('dark', { scheme: 'dark', tokens: { colors: { brand: 'red' } } });
const stark = system.createTheme('stark', { extends: dark, contrast: 'high' });

const browser = useBrowser();

/** Renders markup with no script on the page, and gives a reader of its `<p>` elements. */
async function show(markup) {
  const engine = createEngine({ container: null });
  const classOf = (block, options, from = system) =>
    engine.render(
      from.createComponentStyles(() => ({ box: block })),
      options,
    )('box');
  const html = markup({ engine, classOf });
  const page = await browser.open(renderStyleTags(engine) + html);
  const read = (property) =>
    page.$$eval('p', (all, name) => all.map((node) => getComputedStyle(node)[name]), property);
  return { page, read };
}

test('every form of token gives its value, with a prefix', async () => {
  const block = {
    color: '$link',
    marginTop: '-$2',
    width: '$space$1',
    $$edge: '$space$2',
    borderTop: '$$edge solid $brand',
  };
  const { read } = await show(({ classOf }) => `<p class="${classOf(block)}">`);
  const values = await Promise.all(['color', 'marginTop', 'width', 'borderTop'].map(read));
  expect(values.flat()).toEqual([BLUE, '-8px', '4px', `8px solid ${BLUE}`]);
});

test('a token that refers to another follows nested and extending themes', async () => {
  const { read } = await show(({ engine, classOf }) => {
    const p = `<p class="${classOf({ color: '$link' })}"></p>`;
    return (
      p +
      [dark, light, stark].map((theme) => `<div class="${engine.applyTheme(theme)}">${p}`).join('')
    );
  });
  expect(await read('color')).toEqual([BLUE, RED, BLUE, RED]);
  expect(await read('colorScheme')).toEqual(['normal', 'dark', 'light', 'dark']);
});

test('two systems with no prefix keep apart', async () => {
  const [a, b] = ['blue', 'lime'].map((brand) => createSystem({ tokens: { colors: { brand } } }));
  const { read } = await show(({ engine, classOf }) => {
    const both = [a, b]
      .map((from) => `<p class="${classOf({ color: '$brand' }, {}, from)}"></p>`)
      .join('');
    const theme = a.createTheme('red', { tokens: { colors: { brand: 'red' } } });
    return `${both}<div class="${engine.applyTheme(theme)}">${both}`;
  });
  expect(await read('color')).toEqual([BLUE, LIME, RED, LIME]);
});

test('with a layer, outside CSS beats any atom, and atoms still beat global styles', async () => {
  const layered = createSystem({ layer: 'atoms' });
  const { read } = await show(({ engine, classOf }) => {
    layered.createThemeStyles(() => ({ p: { marginTop: 9 } })).apply(engine);
    const className = classOf({ margin: 1, marginLeft: 2 }, {}, layered);
    return `<style>p{margin-left:5px}</style><p class="${className}">`;
  });
  expect(await read('margin')).toEqual(['1px 1px 1px 5px']);
});

test('both directions coexist, in properties, tokens and keyframes', async () => {
  const slide = system.keyframes({ from: { transform: 'translateX($2)' } });
  const block = { paddingLeft: '$1', margin: '0 1px 0 $2', animation: `${slide} 1s paused` };
  const { read } = await show(({ classOf }) =>
    ['ltr', 'rtl'].map((direction) => `<p class="${classOf(block, { direction })}"></p>`).join(''),
  );
  expect(await read('padding')).toEqual(['0px 0px 0px 4px', '0px 4px 0px 0px']);
  expect(await read('margin')).toEqual(['0px 1px 0px 8px', '0px 8px 0px 1px']);
  expect(await read('transform')).toEqual([8, -8].map((x) => `matrix(1, 0, 0, 1, ${x}, 0)`));
});

test('keyframes are emitted only when a selected block uses them', () => {
  const fade = system.keyframes({ to: { opacity: 0 } });
  const engine = createEngine({ container: null });
  const cx = engine.render(
    system.createComponentStyles(() => ({
      box: { '@variants': { 'out:true': { animationName: fade } } },
    })),
  );
  cx('box');
  expect(engine.toCss()).not.toContain('@keyframes');
  cx({ out: true }, 'box');
  expect(engine.toCss()).toContain(`@keyframes ${fade.name}{to{opacity:0}}`);
});

test("overrides and a theme's components restyle a sheet, under its variants", async () => {
  const sheet = system
    .createComponentStyles(() => ({ box: { order: 1, '@variants': { 'a:on': { order: 2 } } } }), {
      name: 'Box',
    })
    .addColorSchemeOverride('dark', () => ({ box: { order: 3 } }))
    .addOverride({ theme: 'dark', contrast: 'high' }, () => ({ box: { order: 4 } }));
  const styles = { box: { '@variants': { 'a:new': { order: 5 } }, '@defaults': { a: 'new' } } };
  const custom = system.createTheme('custom', { components: { Box: { styles } } });

  const { read } = await show(({ engine }) =>
    [[light], [dark], [dark, 'on'], [stark], [custom]]
      .map(([theme, a]) => `<p class="${engine.render(sheet, { theme })({ a }, 'box')}"></p>`)
      .join(''),
  );
  expect(await read('order')).toEqual(['1', '3', '2', '4', '5']);
});

test('under a switch, CSS alone follows preferences and the choice, in themed sheets too', async () => {
  const theme = createThemeSwitch([light, dark, stark]);
  const sheet = system
    .createComponentStyles((css) => ({
      box: { color: '$link', margin: css.scheme === 'dark' ? 2 : 1, marginLeft: 0 },
    }))
    .addContrastOverride('high', () => ({ box: { marginTop: 3 } }));
  const { page, read } = await show(({ engine }) => {
    engine.applyTheme(theme);
    return `<p class="${engine.render(sheet, { theme })('box')}">`;
  });
  const look = async () => [await read('color'), await read('margin')].flat();

  expect(await look()).toEqual([BLUE, '1px 1px 1px 0px']);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await look()).toEqual([RED, '2px 2px 2px 0px']);
  await page.emulateMedia({ contrast: 'more' });
  expect(await look()).toEqual([RED, '3px 2px 2px 0px']);
  await page.evaluate(() => (document.documentElement.dataset.theme = 'light'));
  expect(await look()).toEqual([BLUE, '1px 1px 1px 0px']);
});

test('global styles take every key, and stand in the order of their definition', async () => {
  const first = system.createThemeStyles(() => ({
    '@import': ['data:text/css,p{order:7}'],
    '@font-face': { 'My Font': { local: ['Arial'], fontWeight: 700 } },
    '@keyframes': { hold: { from: { opacity: 0.5 } } },
    '@property': { '--size': { syntax: '<length>', initialValue: '6px' } },
    '@variables': { edge: '3px' },
    '@root': { color: '$brand' },
    'p, q': { width: 'var(--size)', height: 'var(--edge)', animation: 'hold 1s paused', top: 1 },
  }));
  const second = system.createThemeStyles(() => ({ '@media screen': { p: { top: 2 } } }));
  const { page, read } = await show(({ engine }) => {
    [second, first].forEach((styles) => styles.apply(engine));
    return '<p>';
  });
  const values = await Promise.all(
    ['order', 'opacity', 'width', 'height', 'color', 'top'].map(read),
  );
  expect(values.flat()).toEqual(['7', '0.5', '6px', '3px', BLUE, '2px']);
  expect(await page.evaluate(() => [...document.fonts].map((font) => font.weight))).toEqual([
    '700',
  ]);
});

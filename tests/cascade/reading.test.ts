import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { bundle, useBrowser } from '../support/browser';
import { loadOnServer, watchConsole } from '../support/react';

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';
const BLACK = 'rgb(0, 0, 0)';
const red = { color: 'red' };
const blue = { color: 'blue' };

const browser = useBrowser();
let page;
beforeAll(async () => {
  page = await browser.open();
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/css', body: 'p { color: red }' }),
  );
});

const styles = (selector, property, pseudo) =>
  page.$$eval(
    selector,
    (nodes, at) => nodes.map((node) => getComputedStyle(node, at.pseudo)[at.property]),
    { property, pseudo },
  );

/** Shows markup in which `@` stands for the classes of a block. */
async function show(box, html = '<p class="@">', { selection = {}, options, system } = {}) {
  const engine = createEngine({ container: null });
  const sheet = (system?.createComponentStyles ?? createComponentStyles)(() => ({ box }), options);
  const markup = html.replaceAll('@', engine.render(sheet)(selection, 'box'));
  await page.setContent(`<!doctype html><style>${engine.toCss()}</style>${markup}`);
}

async function showGlobals(globals, html = '<p>') {
  const engine = createEngine({ container: null });
  createSystem({ media: { md: '(min-width: 1px)' } })
    .createThemeStyles(() => globals)
    .apply(engine);
  await page.setContent(`<!doctype html><style>${engine.toCss()}</style>${html}`);
}

describe('nesting', () => {
  test('`& + &` in a descendant is each such descendant after another', async () => {
    await show({ li: { '& + &': red } }, '<ul class="@"><li><li></ul>');
    expect(await styles('li', 'color')).toEqual([BLACK, RED]);
  });

  test('two ancestor classes may be on one ancestor', async () => {
    await show({ '.dark &': { '.rtl &': red } }, '<div class="dark rtl"><p class="@"></div>');
    expect(await styles('p', 'color')).toEqual([RED]);
  });

  test('a list of parents is as specific as the most specific one', async () => {
    await show({ '&#no, &.on': { '& b': red }, '&.on.on b': blue }, '<p class="@ on"><b>');
    expect(await styles('b', 'color')).toEqual([RED]);
  });

  test('a pseudo-element can still be refined', async () => {
    await show({ '::after': { content: '""', '.dark &': red } }, '<div class="dark"><p class="@">');
    expect(await styles('p', 'color', '::after')).toEqual([RED]);
  });

  test('under written order, a declaration stays after a nested block', async () => {
    const box = { '@media screen': red, ...blue };
    await show(box, undefined, { options: { order: 'written' } });
    expect(await styles('p', 'color')).toEqual([BLUE]);
    await show(box, undefined, { system: createSystem({ order: 'written' }) });
    expect(await styles('p', 'color')).toEqual([BLUE]);
  });

  test('written order holds for a class string that is merged again', async () => {
    const elements = { row: { '> *': red }, half: blue, wide: { top: 0 } };
    const engine = createEngine({ container: null });
    const cx = engine.render(createComponentStyles(() => elements, { order: 'written' }));
    const html = `<div class="${cx('row')}"><p class="${cx('wide', [cx('half')])}"></p><p></p></div>`;
    await page.setContent(`<!doctype html><style>${engine.toCss()}</style>${html}`);
    expect(await styles('p', 'color')).toEqual([BLUE, RED]);
  });
});

describe('at-rules in a block', () => {
  test('layers rank by their first mention, and below what is in none', async () => {
    await show({
      '@layer a': { top: 1 },
      '@layer b': { ...blue, left: 1 },
      '@LAYER a': { '&&': red },
      left: 2,
    });
    expect([await styles('p', 'color'), await styles('p', 'left')]).toEqual([[BLUE], ['2px']]);
  });

  test('a scope starts at the element, and stops at its limit', async () => {
    await show(
      { '@scope (.in) to (.out)': { p: red, ':scope > b': blue } },
      '<div class="in"><p></p></div><div class="@"><div class="in"><p></p><b></b><i class="out"><p></p></i></div></div>',
    );
    expect(await styles('p, b', 'color')).toEqual([BLACK, RED, BLUE, BLACK]);
  });

  test('a scoped rule wins a tie with a later one', async () => {
    await show({ '@scope': { '.on': red }, '& *': blue }, '<div class="@"><p class="on"></p><p>');
    expect(await styles('p', 'color')).toEqual([RED, BLUE]);
  });

  test('`@raw` passes any at-rule on', async () => {
    await show({ '@raw @media screen': red, '@raw @when media(screen)': blue });
    expect(await styles('p', 'color')).toEqual([RED]);
  });
});

describe('at-rules in global styles', () => {
  test('every standard one reaches the browser', async () => {
    await showGlobals({
      '@layer reset, base': true,
      '@namespace': 'svg url(http://www.w3.org/2000/svg)',
      '@position-try --up': { positionArea: 'top', margin: 4 },
      '@page :first': { margin: 8, size: 'A4', '@top-left': { content: '"a"' } },
      '@view-transition': { navigation: 'auto' },
      '@counter-style dots': { system: 'cyclic', symbols: '"•"' },
      '@font-feature-values Inter': { '@styleset': { niceStyle: 2 } },
      '@font-palette-values --warm': { fontFamily: 'Inter', basePalette: 1 },
      '@function --twice(--a)': { result: 'calc(2 * var(--a))' },
      '@property --angle': { syntax: '<angle>', initialValue: '0deg' },
      '@md': { '@keyframes fade': { to: { opacity: 0 } } },
      '@layer base': { '@font-face': { Inter: { local: 'Arial' } }, '@scope (body)': { p: red } },
    });
    const read = await page.evaluate(() =>
      [...document.styleSheets[0].cssRules].map((rule) => rule.cssText.replace(/\s+/g, ' ')),
    );
    expect(read).toEqual([
      '@layer reset, base;',
      ...Array(2).fill('@namespace svg url("http://www.w3.org/2000/svg");'),
      '@position-try --up { position-area: top; margin: 4px; }',
      expect.stringMatching(
        /^@page :first \{ margin: 8px; size: a4; @top-left \{ content: "a"; \} \}$/,
      ),
      '@view-transition { navigation: auto; }',
      '@counter-style dots { system: cyclic; symbols: "•"; }',
      '@font-feature-values Inter { @styleset { niceStyle: 2; } }',
      '@font-palette-values --warm { font-family: Inter; base-palette: 1; }',
      '@function --twice(--a) { result: calc(2 * var(--a)); }',
      '@property --angle { syntax: "<angle>"; inherits: false; initial-value: 0deg; }',
      '@media (min-width: 1px) { @keyframes fade { 100% { opacity: 0; } } }',
      '@layer base { @font-face { font-family: Inter; src: local("Arial"); } }',
      '@layer base { @scope (body) { :where(:scope) p { color: red; } } }',
    ]);
  });

  test.each([
    ['screen', RED],
    ['print', BLACK],
  ])('an import keeps its query: %s', async (query, color) => {
    await showGlobals({ '@import': [`url("http://localhost/a.css") ${query}`] });
    expect(await styles('p', 'color')).toEqual([color]);
  });
});

describe('values', () => {
  test('a comment after !important changes nothing', async () => {
    await show({ color: 'red !important /* why */' }, '<p class="@" style="color: blue">');
    expect(await styles('p', 'color')).toEqual([RED]);
  });

  test('a line continuation ends an escape', async () => {
    await show({ '::after': { content: '"\\41\\\nb"' } });
    expect(await styles('p', 'content', '::after')).toEqual(['"Ab"']);
  });

  test('a custom property may have an escape in its name', async () => {
    await show({ '--tone-1\\.5': 'red', color: 'var(--tone-1\\.5)' });
    expect(await styles('p', 'color')).toEqual([RED]);
  });

  test('keyframe offsets may be on two lines', async () => {
    const system = createSystem();
    const frames = system.keyframes({ '0%,\n  100% /* both */': red });
    await show({ animation: `${frames} 1s paused` }, undefined, { system });
    expect(await styles('p', 'color')).toEqual([RED]);
  });

  test("a token brings its keyframes, and so does a theme's", async () => {
    const [toRed, toBlue] = [red, blue].map(
      (to) => `${createSystem().keyframes({ to })} 0s forwards`,
    );
    const system = createSystem({ tokens: { transitions: { enter: toRed } } });
    const engine = createEngine({ container: null });
    const box = engine.render(
      system.createComponentStyles(() => ({ box: { animation: '$enter' } })),
    )('box');
    const theme = engine.applyTheme(
      system.createTheme('a', { tokens: { transitions: { enter: toBlue } } }),
    );
    await page.setContent(
      `<style>${engine.toCss()}</style><p class="${box}"></p><p class="${box} ${theme}">`,
    );
    expect(await styles('p', 'color')).toEqual([RED, BLUE]);
  });

  test.each(['@container (min-width: 1px)', '@media (unknown: 1)'])(
    '`initial` holds where the browser cannot evaluate %s',
    async (query) => {
      const box = { '@variants': { 'tone:b': blue, 'tone:a': red } };
      await show(box, undefined, { selection: { tone: { initial: 'a', [query]: 'b' } } });
      expect(await styles('p', 'color')).toEqual([RED]);
    },
  );
});

test('a value stays text in a style element that React writes inside an SVG', async () => {
  const { html } = await loadOnServer(
    `import { createComponentStyles } from 'atomsheet';
    import { getStyles } from 'atomsheet/react';
    import { renderToStaticMarkup } from 'react-dom/server';
    const sheet = createComponentStyles(() => ({ text: { fontFamily: '"<img id=out>&quot;"' } }));
    const { cx, styles } = getStyles(sheet);
    export const html = renderToStaticMarkup(<svg>{styles}<text className={cx('text')} /></svg>);`,
    19,
  );
  await page.setContent(`<!doctype html>${html}`);
  expect(await page.$('#out')).toBeNull();
  expect(await styles('text', 'fontFamily')).toEqual(['"<img id=out>&quot;"']);
});

test('in a browser, development warns of a value that it rejects, unless a fallback holds', async () => {
  const own = await browser.open();
  const messages = watchConsole(own);
  const content = await bundle(`
    import { createComponentStyles, createEngine } from 'atomsheet';
    const box = { width: '10', colr: 'red', gap: 'large', top: [0, 'later(1)'], MozAppearance: 'none', left: 'var(--a)' };
    createEngine().render(createComponentStyles(() => ({ box })))('box');`);
  await own.addScriptTag({ content });
  expect(messages).toEqual([
    expect.stringMatching(/"width: 10" in box is not CSS/),
    expect.stringMatching(/"colr: red" in box .* Check the name/),
    expect.stringMatching(/"gap: large" in box .* write "\$large"/),
  ]);
});

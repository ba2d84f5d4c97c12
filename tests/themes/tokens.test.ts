// Each case is one module, which runs interpreted and compiled.
import { compileApp, hasParser } from '../compiler/support';
import { useBrowser } from '../support/browser';

const [RED, BLUE, LIME] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 255, 0)'];

const HEAD = `import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';
  import { renderStyleTags } from 'atomsheet/server';
  import { css, utilities } from 'atomsheet/text';
  const engine = createEngine({ container: null });
  const p = (sheet, theme) => '<p class="' + engine.render(sheet, { theme })('a') + '"></p>';
  const within = (theme, html) => '<div class="' + engine.applyTheme(theme) + '">' + html + '</div>';
  export const tags = () => renderStyleTags(engine);\n`;

const browser = useBrowser();

describe.each(['interpreted', 'compiled'])('%s', (mode) => {
  /** Shows the `html` that a module exports. `read` gives a property of each `<p>`. */
  async function show(source, options = {}, files = {}) {
    const isInterpreted = mode === 'interpreted';
    const app = await compileApp(
      { 'app.js': HEAD + source, ...files },
      { isStrict: true, ...options },
    );
    const exports = await app.load('app.js', { isInterpreted });
    const file = isInterpreted ? '' : app.css;
    const page = await browser.open(`<style>${file}</style>${exports.tags()}${exports.html}`);
    const read = (property) =>
      page.$$eval('p', (all, name) => all.map((node) => getComputedStyle(node)[name]), property);
    return { app, exports, page, read, css: file + exports.tags() };
  }

  test('groups go to any depth, are the same as flat keys, and take the changes of a theme', async () => {
    const { read, exports } = await show(`
      const system = createSystem({ prefix: 'ds', tokens: { colors: { gray: { 100: 'red', deep: { 1: '$gray.100' } }, 'flat.1': 'lime' } } });
      export const theme = system.createTheme('t', { tokens: { colors: { 'gray.100': 'blue', flat: { 1: 'red' } } } });
      const sheet = system.createComponentStyles(() => ({ a: { ...css\`color: $gray.deep.1;\`, backgroundColor: '$colors$flat.1' } }));
      export const variable = system.token('$colors$gray.100');
      export const html = p(sheet) + within(theme, p(sheet)) + '<p style="color:' + variable + '">';`);
    expect(await read('color')).toEqual([RED, BLUE, RED]);
    expect((await read('backgroundColor')).slice(0, 2)).toEqual([LIME, RED]);
    expect(exports.variable).toBe('var(--ds-colors-gray_100)');
    expect(exports.theme.tokens).toEqual({
      colors: { gray: { 100: 'blue', deep: { 1: 'blue' } }, 'flat.1': 'red' },
    });
  });

  const many = (count) => Array.from({ length: count }, (_, n) => `n${n}: ${1000 + n}`);

  describe.each([3, 300])('among %i tokens', (count) => {
    const SYSTEM = `const system = createSystem({
        media: { md: '(min-width: 700px)', dense: '.dense &', wide: '@container (min-width: 300px)' },
        tokens: {
          colors: { text: { initial: 'red', '@dark': 'blue' }, link: '$text', own: 'red' },
          space: { gap: { initial: 1, '@md': 2 }, row: { initial: 4, '@dense': 3, '@wide': 9 }, twice: { initial: 0, '@md': 'calc($row * 2)' } },
          sizes: { ${many(count)} },
        },
      });
      const light = system.createTheme('light');
      const dark = system.createTheme('dark', { scheme: 'dark', tokens: { colors: { own: 'lime' } } });
      const fixed = system.createTheme('fixed', { extends: dark, tokens: { colors: { text: 'lime' }, space: { gap: 7, row: 5 } } });
      const sheet = system.createComponentStyles(() => ({ a: { color: '$link', backgroundColor: '$own', marginTop: '$gap', paddingTop: '$twice' } }));`;

    test('a token follows the scheme, and a theme takes nothing from the one around it', async () => {
      const { read } = await show(`${SYSTEM}
        export const html = p(sheet) + within(dark, p(sheet) + within(light, p(sheet))) + within(fixed, p(sheet) + within(dark, p(sheet)));`);
      expect(await read('color')).toEqual([RED, BLUE, RED, LIME, BLUE]);
      expect(await read('backgroundColor')).toEqual([RED, LIME, RED, LIME, LIME]);
    });

    test('a token follows a media query, a selector and a container, unless a theme fixes it', async () => {
      const { read, page } = await show(`${SYSTEM}
        const three = p(sheet) + within(dark, p(sheet)) + within(fixed, p(sheet));
        export const html = three + '<div class="dense">' + three + '</div><div style="container-type:inline-size">' + three
          + '<div style="container-type:inline-size;width:99px">' + p(sheet);`);
      expect((await read('paddingTop')).map(parseFloat)).toEqual([
        8, 8, 10, 6, 6, 10, 18, 18, 10, 8,
      ]);
      expect((await read('marginTop')).slice(0, 3)).toEqual(['2px', '2px', '7px']);
      await page.setViewportSize({ width: 400, height: 300 });
      expect((await read('marginTop')).slice(0, 3)).toEqual(['1px', '1px', '7px']);
    });

    test('a switch gives the dark values, also back inside another theme', async () => {
      const { read, page } =
        await show(`${SYSTEM} const either = createThemeSwitch([light, dark, fixed]);
        export const html = p(sheet) + within(fixed, within(either, p(sheet)));`);
      expect(await read('color')).toEqual([RED, RED]);
      await page.emulateMedia({ colorScheme: 'dark' });
      expect(await read('color')).toEqual([BLUE, BLUE]);
      await page.evaluate(() => (document.documentElement.dataset.theme = 'fixed'));
      expect(await read('color')).toEqual([LIME, LIME]);
    });

    test.each([
      ['before', 1],
      ['after', 0],
    ])('an extension shares the variables and themes that were made %s it', async (_, isLate) => {
      const early = `const night = system.createTheme('night', { scheme: 'dark' }); const either = createThemeSwitch([light, night]);`;
      const { read, page } = await show(`${SYSTEM} ${isLate ? early : ''}
        const app = createSystem({
          extends: system,
          tokens: { colors: { accent: '$text', edge: { initial: 'lime', '@dark': 'red' } } },
          utils: { ink: (color) => ({ color }) },
        });
        ${isLate ? '' : early}
        const mine = app.createTheme('mine', { extends: dark, tokens: { colors: { text: 'lime' } } });
        const own = app.createComponentStyles((css) => ({ a: { ink: '$accent', backgroundColor: '$edge', '@md': { marginTop: '$gap' } } }));
        const read = app.createComponentStyles((css) => ({ a: { color: css.tokens.colors.accent, backgroundColor: css.tokens.colors.edge } }));
        engine.applyTheme(either);
        export const html = p(own) + within(night, p(own) + p(read, night)) + within(mine, p(sheet) + within(light, p(own)));`);
      expect(await read('color')).toEqual([RED, BLUE, BLUE, LIME, RED]);
      expect(await read('backgroundColor')).toEqual([LIME, RED, RED, LIME, LIME]);
      await page.emulateMedia({ colorScheme: 'dark' });
      expect([(await read('color'))[0], (await read('backgroundColor'))[0]]).toEqual([BLUE, RED]);
    });
  });

  test("a large system's values are written once for ten themes and their switch", async () => {
    const themes = Array.from(
      { length: 10 },
      (_, n) => `system.createTheme('t${n}', { tokens: { sizes: { n${n}: 1 } } })`,
    );
    const { css, app } =
      await show(`const system = createSystem({ tokens: { sizes: { ${many(2000)} } } });
      const themes = [${themes}]; const either = createThemeSwitch(themes);
      export const html = [...themes, either].map((theme) => within(theme, '')).join('');`);
    expect(css.match(/2999px/g)).toHaveLength(1);
    expect(JSON.stringify(app.edits).match(/\b2999(?:px)?\b/g).length).toBeLessThan(5);
  });

  test('"@dark" and "@light" follow the nearest theme, whether or not the sheet is told of it', async () => {
    const { read, page } = await show(`const system = createSystem();
      const [light, dark] = [system.createTheme('light'), system.createTheme('dark', { scheme: 'dark' })];
      const either = createThemeSwitch([light, dark]);
      const sheet = system.createComponentStyles(() => ({ a: { '@dark': { order: 2 }, order: 1, ...utilities('light:top:3px') } }));
      engine.applyTheme(either);
      system.createThemeStyles(() => ({ '@dark': { p: { left: 4 } } })).apply(engine, { theme: either });
      export const html = p(sheet, either) + within(dark, p(sheet) + p(sheet, dark) + within(light, p(sheet) + p(sheet, light)));`);
    expect(await read('order')).toEqual(['1', '2', '2', '1', '1']);
    expect(await read('top')).toEqual(['3px', 'auto', 'auto', '3px', '3px']);
    expect((await read('left'))[0]).toBe('auto');
    await page.emulateMedia({ colorScheme: 'dark' });
    expect([(await read('order'))[0], (await read('left'))[0]]).toEqual(['2', '4px']);
  });

  test('a named condition with "&" is a selector, and can be called "dark"', async () => {
    const { read } = await show(`const system = createSystem({
        media: { dark: '.night &', ends: '&:first-child, &:last-child' },
        tokens: { colors: { text: { initial: 'red', '@dark': 'blue' } } },
      });
      const sheet = system.createComponentStyles(() => ({ a: { color: '$text', '@dark': { order: 1 }, ...css\`@ends { top: 2px; }\` } }));
      export const html = '<div>' + p(sheet) + p(sheet) + '<div class="night">' + p(sheet);`);
    expect([await read('order'), await read('top'), await read('color')]).toEqual([
      ['0', '0', '1'],
      ['2px', 'auto', '2px'],
      [RED, RED, BLUE],
    ]);
  });

  test('a slash gives a colour an opacity, and keeps any meaning that it had', async () => {
    const { read } = await show(`const system = createSystem({
        tokens: { colors: { brand: 'red', soft: '$brand/50', channels: '0 0 255' }, fontSizes: { 1: 10 }, space: { 1: 8 } },
      });
      const sheet = system.createComponentStyles(() => ({ a: {
        color: '$brand/50', backgroundColor: 'rgb($channels/0.5)', border: '1px solid $soft',
        font: '$fontSizes$1/2 serif', marginTop: 'calc($1/2)', backgroundImage: 'linear-gradient($brand/0, $brand)',
      } }));
      export const html = p(sheet);`);
    const values = await Promise.all(
      [
        'color',
        'borderTopColor',
        'backgroundColor',
        'lineHeight',
        'marginTop',
        'backgroundImage',
      ].map(read),
    );
    const half = 'color(srgb 1 0 0 / 0.5)';
    expect(values.flat()).toEqual([
      half,
      half,
      'rgba(0, 0, 255, 0.5)',
      '20px',
      '4px',
      expect.stringContaining('/ 0), rgb(255, 0, 0)'),
    ]);
  });
});

test('pruneTokens keeps what styles, other tokens, token() and CSS files name, and no more', async () => {
  const source = (name) => `${HEAD} const system = createSystem({ prefix: 'ds', tokens: { colors: {
      base: { initial: 'red', '@dark': 'blue' }, link: '$base', chart: '#000001', outside: '#000002', unused: '#000003', themed: '#000004',
    } } });
    const dark = system.createTheme('dark', { scheme: 'dark', tokens: { colors: { chart: '$themed' } } });
    const either = createThemeSwitch([system.createTheme('light'), dark]);
    const sheet = system.createComponentStyles(() => ({ a: { color: '$link' } }));
    export const chart = system.token(${name});
    export const html = within(either, p(sheet)) + within(dark, p(sheet));`;
  const files = {
    'app.js': source(`'$colors$chart'`),
    'own.css': '@import "./build/more.css";',
    'build/more.css': 'a { color: var(--ds-colors-outside) }',
  };
  const app = await compileApp(files, { pruneTokens: true });
  const script = await app.bundle('app.js');
  for (const text of [app.css, script]) {
    expect(new Set(text.match(/#00000\d/g))).toEqual(new Set(['#000001', '#000002', '#000004']));
  }
  const { html, tags } = await app.load('app.js');
  const page = await browser.open(`<style>${app.css}</style>${html}`);
  expect(await page.$$eval('p', (all) => all.map((node) => getComputedStyle(node).color))).toEqual([
    RED,
    BLUE,
  ]);
  expect([tags(), hasParser(script)]).toEqual(['', false]);

  const open = await compileApp(
    { 'app.js': source(`'$colors$' + 'chart'`) },
    { pruneTokens: true },
  );
  expect([open.css, open.warnings[0]]).toEqual([
    expect.stringContaining('#000003'),
    expect.stringContaining('token() may get any name'),
  ]);
});

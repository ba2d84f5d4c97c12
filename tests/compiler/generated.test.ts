// The property tests of the cascade, on compiled sheets. The build sees only the definitions.
import { findMismatches, longhandsOf, snapshot } from '../cascade/compare';
import { generateScenes } from '../cascade/generator';
import { toHtml } from '../cascade/markup';
import { createRandom } from '../cascade/random';
import { renderPlain, toCssName } from '../cascade/reference';
import { MEDIA, responsiveSelection, valueAt, WIDTHS as STEPS } from '../cascade/selections';
import { FAMILIES, WIDTHS } from '../cascade/vocabulary';
import { useBrowser } from '../support/browser';
import { compileApp } from './support';

const SEED = Number(process.env.SEED ?? 1);
const SCENES = Number(process.env.RUNS ?? 80);

const callsIn = (node) => [
  ...(node.call ? [node.call, ...node.call.parts.filter((part) => part.parts)] : []),
  ...(node.children ?? []).flatMap(callsIn),
];
const sheetsIn = (scenes) => [...new Set(scenes.flatMap(callsIn).flatMap((call) => call.sheets))];

const API = `export { createEngine } from 'atomsheet';
  export { renderStyleTags } from 'atomsheet/server';`;

/** The scenes, with the CSS file and the rules that the runtime says the file lacks. */
function render(app, file, scenes, { sheetOf, selectionOf = (call) => call.selection, options }) {
  const engine = app.createEngine({ container: null });
  const classesOf = (call) =>
    engine.render(call.sheets.map(sheetOf), options)(
      selectionOf(call) ?? {},
      ...call.parts.map((part) => (part.parts ? [classesOf(part)] : part)),
    );
  const html = toHtml(scenes, classesOf);
  const themeClass = options?.theme ? engine.applyTheme(options.theme) : '';
  const added = app.renderStyleTags(engine).replace(/<\/?style[^>]*>/g, '');
  return { html: `<div class="${themeClass}">${html}</div>`, css: `${added}\n${file}`, added };
}

const browser = useBrowser();
let page, properties;
beforeAll(async () => {
  page = await browser.open();
  properties = await longhandsOf(page, FAMILIES.flatMap(Object.keys).map(toCssName));
});

async function mismatches(actual, expected, widths) {
  await page.setViewportSize({ width: widths[0], height: 600 });
  const first = await snapshot(page, actual, { properties, widths });
  await page.setViewportSize({ width: widths[0], height: 600 });
  return findMismatches(first, await snapshot(page, expected, { properties, widths }));
}

describe('generated elements that are built to contend', () => {
  const scenes = generateScenes(SEED, SCENES * 2);
  const sheets = sheetsIn(scenes);
  let css, app;
  beforeAll(async () => {
    const compiled = await compileApp({
      'app.js': `import { createComponentStyles } from 'atomsheet'; ${API}
        export const compiled = [${sheets.map((each) => `createComponentStyles(() => (${JSON.stringify(each)}))`)}];
        export const interpret = (elements) => createComponentStyles(() => elements);`,
    });
    expect(compiled.left).toHaveLength(1);
    css = compiled.css;
    app = await compiled.load('app.js');
  });
  const compiledOf = (elements) => app.compiled[sheets.indexOf(elements)];

  it('look as in plain CSS, with merges that the build cannot see', async () => {
    const rendered = render(app, css, scenes, { sheetOf: compiledOf });
    expect((await mismatches(rendered, renderPlain(scenes), WIDTHS)).slice(0, 10)).toEqual([]);

    const fileAlone = await mismatches({ ...rendered, css }, renderPlain(scenes), [WIDTHS[1]]);
    expect(fileAlone.length).toBeGreaterThan(0);
  });

  it('look so with compiled and interpreted sheets mixed', async () => {
    const random = createRandom(SEED);
    const mixed = new Map(
      sheets.map((each) => [each, random.chance(0.5) ? compiledOf(each) : app.interpret(each)]),
    );
    const rendered = render(app, css, scenes, { sheetOf: (each) => mixed.get(each) });
    expect((await mismatches(rendered, renderPlain(scenes), WIDTHS)).slice(0, 10)).toEqual([]);
  });

  it('need no rule beyond the file, one element at a time', () => {
    const engine = app.createEngine({ container: null });
    for (const { sheets: used, selection } of scenes.flatMap(callsIn)) {
      for (const each of used) {
        for (const name in each) engine.render(compiledOf(each))(selection ?? {}, name);
      }
    }
    expect(app.renderStyleTags(engine)).toBe('');
  });
});

test('responsive choices that the build cannot see look at each width as a static one does', async () => {
  const scenes = generateScenes(SEED + 1, SCENES);
  const sheets = sheetsIn(scenes);
  const compiled = await compileApp(
    {
      'app.js': `import { createSystem } from 'atomsheet'; ${API}
        const { createComponentStyles } = createSystem({ media: ${JSON.stringify(MEDIA)} });
        export const compiled = [${sheets.map((each) => `createComponentStyles(() => (${JSON.stringify(each)}))`)}];`,
    },
    { isStrict: true },
  );
  const [app, interpreted] = [
    await compiled.load('app.js'),
    await compiled.load('app.js', { isInterpreted: true }),
  ];
  const random = createRandom(SEED);
  const selections = new Map(
    scenes.flatMap(callsIn).map((call) => [call, responsiveSelection(random)]),
  );
  const renderWith = (from, file, fix) =>
    render(from, `${file}body{container:page/inline-size}`, scenes, {
      sheetOf: (each) => from.compiled[sheets.indexOf(each)],
      selectionOf: (call) =>
        Object.fromEntries(
          Object.entries(selections.get(call)).map(([name, choice]) => [name, fix(choice)]),
        ),
    });

  const responsive = renderWith(app, compiled.css, (choice) => choice);
  for (const width of STEPS) {
    const expected = renderWith(interpreted, '', (choice) => valueAt(width, choice));
    expect((await mismatches(responsive, expected, [width])).slice(0, 10)).toEqual([]);
  }
});

test.each([
  ['a system', ''],
  ['a layered system in written order', `layer: 'ds', order: 'written',`],
])(
  'under the themes, switch and directions of %s, compiled sheets look as interpreted ones',
  async (_, options) => {
    const scenes = generateScenes(SEED + 2, SCENES / 2);
    const sheets = sheetsIn(scenes);
    const random = createRandom(SEED);
    const patch = () => JSON.stringify({ a: random.pick(sheets).a });
    const define = (each, index) => `
    createComponentStyles((css) => ({ ...${JSON.stringify(each)}, b: ${index % 4 ? JSON.stringify(each.b ?? {}) : `{ padding: css.tokens.space.gap, marginLeft: '$gap' }`} }), { name: 's${index}' })
      ${random.chance(0.5) ? `.addColorSchemeOverride('dark', () => (${patch()}))` : ''}`;
    const restyled = sheets.flatMap((_, index) =>
      index % 3 ? [] : `s${index}: { styles: ${patch()} }`,
    );
    const compiled = await compileApp(
      {
        'app.js': `import { createSystem, createThemeSwitch } from 'atomsheet';
        import { flip } from 'atomsheet/rtl'; ${API}
        const { createComponentStyles, createTheme } = createSystem({ ${options} flip, tokens: { space: { gap: 3 } } });
        export const light = createTheme('light');
        export const dark = createTheme('dark', { scheme: 'dark', tokens: { space: { gap: 7 } } });
        export const brand = createTheme('brand', { extends: dark, components: { ${restyled} } });
        export const either = createThemeSwitch([light, brand]);
        export const compiled = [${sheets.map(define)}];`,
      },
      { isStrict: true },
    );
    const [app, interpreted] = [
      await compiled.load('app.js'),
      await compiled.load('app.js', { isInterpreted: true }),
    ];
    const renderWith = (from, file, theme, direction) =>
      render(from, file, scenes, {
        sheetOf: (each) => from.compiled[sheets.indexOf(each)],
        options: { theme: from[theme], direction },
      });

    for (const [theme, direction, colorScheme] of [
      ['light', 'rtl', 'light'],
      ['dark', 'ltr', 'light'],
      ['either', 'ltr', 'light'],
      ['either', 'rtl', 'dark'],
    ]) {
      await page.emulateMedia({ colorScheme });
      const actual = renderWith(app, compiled.css, theme, direction);
      const found = await mismatches(actual, renderWith(interpreted, '', theme, direction), [800]);
      expect(found.slice(0, 10)).toEqual([]);
    }
    await page.emulateMedia({ colorScheme: 'light' });
    const other = await mismatches(
      renderWith(app, compiled.css, 'brand'),
      renderWith(interpreted, '', 'light'),
      [800],
    );
    expect(other.length).toBeGreaterThan(10);
  },
);

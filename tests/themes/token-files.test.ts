import { color, convert, fixture, token } from '../../packages/build/tests/tokens/support';
import { compileApp } from '../compiler/support';
import { useBrowser } from '../support/browser';

const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];

const browser = useBrowser();

/** Compiles a block over the module for some files. Gives a reader of its style in each theme. */
async function show(files, block) {
  const { code, themes } = convert(files);
  const all = Object.keys(themes).map((name) => `system.createTheme('${name}', themes['${name}'])`);
  const source = `import { createEngine, createSystem } from 'atomsheet';
    import { mixins, themes, tokens } from './tokens';
    const system = createSystem({ tokens, mixins });
    const all = [${all}];
    const sheet = system.createComponentStyles((css) => ({ a: { ${block} } }));
    const engine = createEngine({ container: null });
    const p = '<p class="' + engine.render(sheet)('a') + '"></p>';
    export const html = all.map((theme) => '<div class="' + engine.applyTheme(theme) + '">' + p + '</div>').join('') || p;`;
  const app = await compileApp({ 'tokens.ts': code, 'app.js': source }, { isStrict: true });
  const page = await browser.open(`<style>${app.css}</style>${(await app.load('app.js')).html}`);
  return (...names) =>
    page.$$eval(
      'p',
      (nodes, keys) => nodes.map((node) => keys.map((key) => getComputedStyle(node)[key])),
      names,
    );
}

test('every type reaches its property, and a theme carries through every kind of alias', async () => {
  const read = await show(
    {
      'light.json': fixture('all-types.tokens.json'),
      'dark.json': {
        color: { red: color({ colorSpace: 'srgb', components: [0, 0, 1] }) },
        body: token('typography', { fontSize: '10px', lineHeight: 2 }),
      },
    },
    `...css.mixin('quote'), color: '$panel.ink', backgroundColor: '$écru', caretColor: '$part',
    padding: '$card.padding $panel.padding', border: '$borders$edge', boxShadow: '$high',
    transition: 'top $fade', backgroundImage: 'linear-gradient(90deg, $gradients$wash)'`,
  );
  expect(await read('color', 'backgroundColor', 'border', 'boxShadow', 'backgroundImage')).toEqual(
    [RED, BLUE].map((ink) => [
      ink,
      ink,
      `4px dotted ${ink}`,
      `${ink} 0px 4px 2px 0px, rgb(0, 0, 0) 1px 1px 0px 0px inset`,
      `linear-gradient(90deg, ${ink} 50%, rgb(0, 0, 0) 100%)`,
    ]),
  );
  expect(await read('caretColor', 'fontSize', 'lineHeight', 'fontWeight')).toEqual([
    ['rgb(0, 255, 0)', '20px', '30px', '600'],
    ['rgb(0, 0, 0)', '10px', '20px', '400'],
  ]);
  expect((await read('padding', 'fontFamily', 'transition'))[0]).toEqual([
    '4px 10px',
    '"Source Sans 3", sans-serif',
    'top 0.1s cubic-bezier(0.5, 0, 1, 1) 0.02s',
  ]);
});

test("Tokens Studio's sums, units and modifiers mean what they do there", async () => {
  const read = await show(
    { 'a.json': fixture('studio.json') },
    `...css.mixin('title'), top: '$wide', left: '$fontSizes$step', margin: '$inset', color: '$veil',
    backgroundColor: '$pale', boxShadow: '$well'`,
  );
  const [light] = await read('top', 'left', 'margin', 'font', 'letterSpacing', 'textTransform');
  const font = 'italic 700 20px / 30px "Open Sans"';
  expect(light).toEqual(['13px', '9px', '4px -4px', font, '-1px', 'uppercase']);
  expect(await read('color', 'backgroundColor', 'boxShadow')).toEqual([
    ['color(srgb 1 0 0 / 0.4)', 'color(srgb 1 0.5 0.5)', `${RED} 0px 2px 4px 0px inset`],
    ['color(srgb 0 0 1 / 0.4)', 'color(srgb 0.5 0.5 1)', `${BLUE} 0px 2px 4px 0px inset`],
  ]);
});

test('each colour space gives the same red', async () => {
  const spaces = Object.entries({
    srgb: [1, 'none', 0],
    'srgb-linear': [1, 0, 0],
    hsl: [0, 100, 50],
    hwb: [0, 0, 0],
    lab: [54.291, 80.805, 69.891],
    lch: [54.291, 106.837, 40.858],
    oklab: [0.62796, 0.22486, 0.12585],
    oklch: [0.62796, 0.25768, 29.234],
    'display-p3': [0.91749, 0.20029, 0.13856],
    'a98-rgb': [0.85859, 0, 0],
    'prophoto-rgb': [0.70225, 0.27572, 0.10355],
    rec2020: [0.79198, 0.23098, 0.07376],
    'xyz-d65': [0.41239, 0.21264, 0.01933],
    'xyz-d50': [0.43607, 0.22249, 0.01392],
  });
  const files = spaces.map(([colorSpace, components]) => [
    `${colorSpace}.json`,
    { ink: color({ colorSpace, components, alpha: 0.4 }) },
  ]);
  const read = await show(Object.fromEntries(files), `color: 'rgb(from $ink r g b / alpha)'`);
  const channels = (await read('color')).map(([text]) =>
    text
      .split(/[ /)]+/)
      .slice(1, 5)
      .map((each) => Math.abs(Math.round((+each || 0) * 5))),
  );
  expect(channels).toEqual(spaces.map(() => [5, 0, 0, 2]));
});

test('text stays text', async () => {
  const text = `$5 "a" 'b' \\ \${c} */ </style>; }\n`;
  const read = await show(
    { 'a.json': { label: token('string', text), face: token('fontFamily', 'A; $b }') } },
    `content: '$strings$label', fontFamily: '$face'`,
  );
  expect(await read('content', 'fontFamily')).toEqual([
    [String.raw`"$5 \"a\" 'b' \\ ${'$'}{c} */ </style>; }\a "`, '"A; $b }"'],
  ]);
});

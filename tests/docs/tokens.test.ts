import { createComponentStyles, createEngine, createSystem, variables } from 'atomsheet';
import { useBrowser } from '../support/browser';
import { runExample } from './support';

const browser = useBrowser();

/** Shows what `render` gives for an engine, and reads some properties of each `<section>`. */
async function show(render) {
  const engine = createEngine({ container: null });
  const html = render(engine);
  const page = await browser.open(`<style>${engine.toCss()}</style>${html}`);
  const read = (property) =>
    page.$$eval(
      'section',
      (all, name) => all.map((node) => getComputedStyle(node)[name]),
      property,
    );
  return { page, read };
}

describe('the examples of tokens.md', () => {
  const loaded = new Map();
  const [{ system, night }, { sheet }, { stroke }, { banner }] = [
    'system',
    'card',
    'chart',
    'app',
  ].map((name) => runExample('docs/tokens.md', name, loaded));

  it('give plain values and variables', () => {
    expect(night.tokens).toEqual({
      colors: { gray: { 100: '#ddd', 900: '#111' }, brand: 'royalblue', text: '#ddd' },
      space: { 1: 4, gutter: 16 },
    });
    expect([stroke, system.token('-$space$1'), system.token('$colors$brand/50')]).toEqual([
      'var(--ds-colors-gray_100)',
      'calc(var(--ds-space-1) * -1)',
      'color-mix(in srgb,var(--ds-colors-brand) 50%,transparent)',
    ]);
  });

  it('follow the theme and the conditions', async () => {
    const fixed = system.createTheme('fixed', { tokens: { space: { gutter: 12 } } });
    const { page, read } = await show((engine) => {
      const card = `<section class="${engine.render(sheet)('card')}"></section>`;
      const extended = `<section class="${engine.render(banner)('banner')}"></section>`;
      return `${card}<div class="dense">${card}</div>
        <div class="${engine.applyTheme(fixed)}">${card}</div>
        <div class="${engine.applyTheme(night)}">${card}${extended}</div>`;
    });
    const [dim, pale] = ['rgb(17, 17, 17)', 'rgb(221, 221, 221)'];
    expect(await read('color')).toEqual([dim, dim, dim, pale, pale]);
    expect(await read('padding')).toEqual(['24px', '8px', '12px', '24px', '24px']);
    expect(await read('borderStyle')).toEqual(['solid', 'solid', 'solid', 'dashed', 'none']);
    expect((await read('borderColor'))[0]).toMatch(/\/ 0\.5\)$/);
    await page.hover('section');
    expect((await read('borderColor'))[0]).toBe('rgb(65, 105, 225)');
    await page.setViewportSize({ width: 400, height: 600 });
    expect(await read('padding')).toEqual(['16px', '8px', '12px', '16px', '0px']);
  });
});

test.each([
  ['media queries', '(min-width: 1px)', '(min-width: 2px)'],
  ['selectors', 'body &', 'html &'],
  ['a media query and a selector', '(min-width: 1px)', 'body &'],
  ['a selector and a media query', 'body &', '(min-width: 1px)'],
])("named conditions beat the scheme, in the system's order: %s", async (_, first, last) => {
  const system = createSystem({
    media: { first, last },
    tokens: { space: { gap: { initial: 1, '@last': 4, '@first': 3, '@dark': 2 } } },
  });
  const dark = system.createTheme('dark', { scheme: 'dark' });
  const sheet = system.createComponentStyles(() => ({ a: { padding: '$gap' } }));
  const { read } = await show(
    (engine) =>
      `<div class="${engine.applyTheme(dark)}"><section class="${engine.render(sheet)('a')}">`,
  );
  expect(await read('padding')).toEqual(['4px']);
});

test.each([
  ['(prefers-color-scheme: dark)', (page) => page.emulateMedia({ colorScheme: 'dark' })],
  [':root.dark &', (page) => page.evaluate(() => document.documentElement.classList.add('dark'))],
])('"@dark" can mean %s', async (dark, turnOn) => {
  const system = createSystem({
    media: { dark },
    tokens: { space: { gap: { initial: 1, '@dark': 2 } } },
  });
  const sheet = system.createComponentStyles(() => ({
    a: { padding: '$gap', '@dark': { order: 1 } },
  }));
  const { page, read } = await show((engine) => `<section class="${engine.render(sheet)('a')}">`);
  expect([await read('padding'), await read('order')]).toEqual([['1px'], ['0']]);
  await turnOn(page);
  expect([await read('padding'), await read('order')]).toEqual([['2px'], ['1']]);
});

describe('a variable that variables() leaves out', () => {
  async function paddingsOf(sheet) {
    const { read } = await show((engine) =>
      ['20px', undefined, '3px', null, false]
        .map((inset) => Object.entries(variables({ inset })).map((entry) => entry.join(':')))
        .map((style) => `<section class="${engine.render(sheet)('panel')}" style="${style}">`)
        .join(''),
    );
    return (await read('padding')).map(parseFloat);
  }

  it('is inherited from an outer element', async () => {
    const sheet = createComponentStyles((css) => ({ panel: { padding: css.var('inset', '8px') } }));
    expect(await paddingsOf(sheet)).toEqual([20, 20, 3, 3, 3]);
  });

  it('takes its fallback where the block resets it', async () => {
    const { sheet } = runExample('docs/design-systems.md', 'panel');
    expect(await paddingsOf(sheet)).toEqual([20, 8, 3, 8, 8]);
  });
});

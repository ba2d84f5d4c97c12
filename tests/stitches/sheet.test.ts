import { createEngine } from 'atomsheet';
import { renderStyleTags } from 'atomsheet/server';
import { createStitches } from 'atomsheet/stitches/core';
import { bundle, useBrowser } from '../support/browser';
import { watchConsole } from '../support/react';

const CONFIG = { theme: { space: { 1: '1px' } } };

const CLIENT = `
  import { createEngine } from 'atomsheet';
  import { styled as nativeStyled, StyleProvider } from 'atomsheet/react';
  import { createStitches } from 'atomsheet/stitches';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';

  export { createElement } from 'react';
  export { createEngine, nativeStyled };
  export const create = (options) => createStitches({ ...${JSON.stringify(CONFIG)}, ...options });
  export function render(Component, props, engine) {
    const element = <Component {...props} />;
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    flushSync(() => root.render(engine ? <StyleProvider engine={engine}>{element}</StyleProvider> : element));
  }
  export function show(className, parent = document.body) {
    parent.appendChild(document.createElement('p')).className = className;
  }
  export const tops = (root = document) =>
    [...root.querySelectorAll('p')].map((node) => getComputedStyle(node).top).join(' ');
  export const ruleCounts = () => [...document.styleSheets].map(({ cssRules }) => cssRules.length);

  /** An element whose css prop was added before the base style that it beats. */
  export function showOverride({ css }, parent) {
    show(css({})({ css: { top: 2 } }) + ' ' + css({ inset: 1 })(), parent);
  }
`;

const browser = useBrowser();

let script;
beforeAll(async () => {
  script = await bundle(CLIENT);
});

async function open(html) {
  const page = await browser.open(html);
  const messages = watchConsole(page);
  await page.evaluate(`${script}; window.app = app`);
  return Object.assign(page, { messages });
}

/** The text of a server, and what `use` gave there. */
function serve(use, options = {}) {
  const instance = createStitches({ ...CONFIG, ...options, root: null });
  instance.reset();
  const result = String(use(instance));
  return [instance.getCssText(), result];
}

test('the sheet takes its place when createStitches runs', async () => {
  const page = await open('<style>.before{top:8px}</style>');
  const tops = await page.evaluate(() => {
    const { css } = app.create({ theme: {} });
    document.head.insertAdjacentHTML('beforeend', '<style>.after{top:9px}</style>');
    for (const name of ['before', 'after']) app.show(`${css({ inset: 0, top: 1 })()} ${name}`);
    return app.tops();
  });
  expect(tops).toBe('1px 9px');
});

test('a client adds nothing that getCssText sent', async () => {
  const use = ({ css, globalCss, keyframes, createTheme }) => {
    globalCss({
      '@import': 'data:text/css,',
      '@layer': ['a', 'b'],
      p: { left: 0 },
      i: { top: 0 },
    })();
    const animationName = `${keyframes({ to: { order: 1 } })}`;
    return `${createTheme({ space: { 1: '2px' } })} ${css({ top: '$1', animationName })()}`;
  };
  const [css, className] = serve(use);
  const page = await open(`<style id="any">${css}</style><p class="${className}">`);
  const before = await page.evaluate('app.ruleCounts()');
  expect(await page.evaluate(`(${use})(app.create())`)).toBe(className);
  expect(await page.evaluate('[app.ruleCounts(), app.tops()]')).toEqual([before, '2px']);
});

test('a client adds each kind of CSS at its place, among other CSS in the element', async () => {
  const [css, className] = serve(({ css }) => css({})({ css: { top: 2 } }));
  const page = await open(`<style>.before{top:8px}${css}.after{top:9px}</style>`);
  const tops = await page.evaluate((served) => {
    const { css, globalCss } = app.create();
    const base = css({ top: 1 })();
    globalCss({ '@import': 'data:text/css,', '.global': { top: 3 } })();
    for (const name of [served, 'before', 'global', 'after']) app.show(`${base} ${name}`);
    app.show('before global');
    return app.tops();
  }, className);
  expect([tops, page.messages]).toEqual(['2px 1px 1px 9px 3px', []]);
});

test.each([
  ['one element', ''],
  ['two elements', '</style><style>'],
])('the texts of two instances in %s become one sheet', async (_, between) => {
  const [first, override] = serve(({ css }) => css({})({ css: { top: 2 } }));
  const [second, base] = serve(({ css }) => css({ top: 1 })(), { prefix: 'other' });
  const page = await open(
    `<style>${first}${between}${second}</style><p class="${override} ${base}"></p><p class="${base}">`,
  );
  expect(await page.evaluate('app.create(), app.tops()')).toBe('2px 1px');
});

test('served text that arrives after the client has started is merged', async () => {
  const [css, base] = serve(({ css }) => css({ top: 1 })());
  const page = await open();
  await page.evaluate(
    ([text, served]) => {
      app.show(`${app.create().css({})({ css: { top: 2 } })} ${served}`);
      app.show(served);
      document.head.insertAdjacentHTML('beforeend', `<style>${text}</style>`);
    },
    [css, base],
  );
  expect(await page.evaluate('app.tops()')).toBe('2px 1px');
});

test('a served element is left alone until all of its text is there', async () => {
  const [css, className] = serve(({ css }) => css({ inset: 1, top: 2 })());
  const page = await open();
  await page.evaluate(
    ([text, served]) => {
      document.write(`<!doctype html><style>${text.slice(0, -40)}`);
      app.create().css({ order: 1 })();
      document.write(`${text.slice(-40)}</style><p class="${served}">`);
      document.close();
    },
    [css, className],
  );
  expect([await page.evaluate('app.tops()'), page.messages]).toEqual(['2px', []]);
});

describe.each([
  ['its own', ''],
  ['a served', `<style>${serve(() => '')[0]}</style>`],
])('with %s element, the rules keep their order', (_, html) => {
  test.each([
    ['the head is emptied', 'document.head.replaceChildren()'],
    ['the head is replaced', "document.head.replaceWith(document.createElement('head'))"],
    ['the element is moved', "document.body.append(document.querySelector('style'))"],
    ['its text is replaced', "document.querySelector('style').textContent = 'i{top:0}'"],
  ])('when %s', async (__, change) => {
    const page = await open(html);
    await page.evaluate(`app.showOverride(window.instance = app.create()); ${change}`);
    expect(await page.evaluate('app.tops()')).toBe('2px');
    expect(await page.evaluate("app.show(instance.css({ top: '$1' })()), app.tops()")).toBe(
      '2px 1px',
    );
  });
});

test.each([0, 300])('a shadow host with %i other rules can be moved', async (count) => {
  const page = await open('<div id="host"></div>');
  const tops = await page.evaluate(async (others) => {
    const host = document.getElementById('host');
    const root = host.attachShadow({ mode: 'open' });
    const instance = app.create({ root });
    for (let order = 0; order < others; order++) instance.css({ order })();
    app.showOverride(instance, root);
    const first = await app.tops(root);
    document.body.append(host);
    return [first, app.tops(root)];
  }, count);
  expect(tops).toEqual(['2px', '2px']);
});

test('reset takes global styles out of the document, and they can come back', async () => {
  const page = await open('<p></p>');
  const tops = await page.evaluate(() => {
    const instance = app.create();
    const apply = instance.globalCss({ p: { top: 3 }, i: { top: 0 } });
    return [apply, () => app.showOverride(instance), instance.reset, apply].map((step) => {
      step();
      return app.tops();
    });
  });
  expect(tops).toEqual(['3px', '3px 2px', 'auto 2px', '3px 2px']);
});

test("the sheet gets an engine's nonce", async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
  const page = await open(policy);
  const tops = await page.evaluate(() => {
    app.render(app.create().styled('p', { top: '$1' }), {}, app.createEngine({ nonce: 'abc' }));
    return app.tops();
  });
  expect(tops).toBe('1px');
});

test('native classes rank between variants and the css prop, also through a wrapper', async () => {
  const page = await open();
  const tops = await page.evaluate(() => {
    const { styled } = app.create();
    const Inner = styled('p', { variants: { on: { true: { top: 1 } } } });
    const Outer = styled((props) => app.createElement(Inner, { on: true, ...props }), { inset: 2 });
    app.render(app.nativeStyled(Outer, { order: 1 }));
    app.render(app.nativeStyled(Outer, { inset: 3 }));
    app.render(
      app.nativeStyled((props) => app.createElement(Outer, { ...props, css: { inset: 4 } }), {
        top: 3,
      }),
    );
    return app.tops();
  });
  expect(tops).toBe('1px 3px 4px');
});

test("an engine's toCss has the rules in order", () => {
  const { css, reset } = createStitches({ prefix: 'engine' });
  css({})({ css: { top: 2 } });
  css({ top: 1 })();
  const engine = createEngine();
  renderStyleTags(engine);
  expect(engine.toCss()).toMatch(/\{top:1px\}.*\{top:2px\}/s);
  reset();
});

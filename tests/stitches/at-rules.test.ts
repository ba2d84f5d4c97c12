import * as real from '@stitches/core';
import * as ours from 'atomsheet/stitches/core';
import { bundle, useBrowser } from '../support/browser';

const on = { order: 1 };
const fade = { from: { order: 5 }, to: { order: 5 } };
const animation = 'fade 100s paused';

const STYLES = {
  'an unknown at-rule': { '@when media(width > 1px)': on, '@else': { order: 2 }, top: 1 },
  'a name that the media option lacks': { '@lg': on, top: 1 },
  'an unknown at-rule in a known one': { '@media all': { '@new a': { '& i': on }, top: 1 } },
  'a known at-rule in an unknown one': { '@new a': { '@media all': on }, top: 1 },
  '@-moz-document': { '@-moz-document url-prefix()': on, top: 1 },
  'an anonymous @layer': { '@layer': on, top: 1 },
  'a @layer with two names': { '@layer a, b': on, top: 1 },
  'a @layer statement': { '@layer': 'b, a', '@layer a': on, '@layer b': { order: 2 } },
  'a style query': { '--a': 'b', '@container style(--a: b)': { '& i': on } },
  '@scope': { '@scope (body) to (i)': { top: 1, '& i': on } },
  '@font-face': { '@font-face': { fontFamily: 'A', src: 'local(Arial)' }, top: 1 },
  'a list of @font-face': { '@font-face': [{ fontFamily: 'A' }, { fontFamily: 'B' }], top: 1 },
  '@keyframes': { '@keyframes fade': fade, animation },
  '@keyframes with percentages': { '@keyframes fade': { '0%, 100%': { order: 5 } }, animation },
  '@keyframes in a query that fails': { '@media print': { '@keyframes fade': fade }, animation },
  '@property': {
    '@property --n': { syntax: '"*"', inherits: 'false', initialValue: '7' },
    order: 'var(--n, 3)',
  },
  '@import': { '@import': 'url("data:text/css,i{order:9}")', top: 1 },
  '@page': { '@page': { top: 2 }, top: 1 },
};

const APP = `
  export * as real from '@stitches/core';
  export * as ours from 'atomsheet/stitches/core';`;

/** Runs in the page: what an element with a style looks like, in a document of its own. */
function lookOf({ library, text }) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const root = frame.contentDocument;
  const { css } = window.app[library].createStitches({ root });
  root.body.innerHTML = `<p class="${css(JSON.parse(text))()}"><i></i></p>`;
  return {
    styles: [...root.querySelectorAll('p, i')].map((node) => {
      const { order, top } = frame.contentWindow.getComputedStyle(node);
      return { order, top };
    }),
    animations: root.getAnimations().map(({ animationName }) => animationName),
    fonts: root.fonts.size,
  };
}

describe('in Chromium', () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => {
    script = await bundle(APP, { mode: 'production' });
  });

  test.each(Object.keys(STYLES))('%s in a component gives the page of Stitches', async (name) => {
    const page = await browser.open();
    await page.addScriptTag({ content: script });
    const look = (library) =>
      page.evaluate(lookOf, { library, text: JSON.stringify(STYLES[name]) });
    expect(await look('ours')).toEqual(await look('real'));
    await page.close();
  });
});

describe('in the text', () => {
  let warn;
  beforeEach(() => {
    warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => jest.restoreAllMocks());

  function textOf(library, style) {
    const { css, getCssText, reset } = library.createStitches({ media: { md: 'print' } });
    reset();
    css(style)();
    return getCssText().replace(/\.[\w-]+/g, '&');
  }

  test.each([real, ours])('a newer at-rule keeps its place among the others (%#)', (library) => {
    const style = { '@md': { '@newer (a: b)': { '@layer a': { '&:hover': on } } } };
    expect(textOf(library, style)).toContain(
      '@media print{@newer (a: b){@layer a{&:hover{order:1}}}}',
    );
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [{ '@mdd': on }, 'Did you mean "@md"?'],
    [{ '@font-face': { fontFamily: 'A', src: 'url(a)' } }, 'Move it to globalCss.'],
  ])('development warns once about %j', (style, advice) => {
    textOf(ours, style);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
  });
});

import { bundle, useBrowser } from '../support/browser';
import { oddTexts } from './odd-text';
import { createRandom } from './random';

/** Each place that takes text, as a block that sets nothing but `--probe`. */
const PLACES = {
  value: (text) => ({ '--probe': text }),
  fallback: (text) => ({ '--probe': [text, 'a'] }),
  selector: (text) => ({ [`&${text}`]: { '--probe': 'a' } }),
  attribute: (text) => ({ [`[title=${text}]`]: { '--probe': 'a' } }),
  query: (text) => ({ [`@media ${text}`]: { '--probe': 'a' } }),
  feature: (text) => ({ [`@supports (a:${text})`]: { '--probe': 'a' } }),
  property: (text) => ({ [`--probe${text}`]: 'a' }),
};

const SERVER = `
  import { AtomsheetError, createComponentStyles, createEngine } from 'atomsheet';
  import { renderStyleTags } from 'atomsheet/server';

  export function renderPage(block) {
    const engine = createEngine({ container: null });
    const render = (box) => engine.render(createComponentStyles(() => ({ box })))('box');
    try {
      const classes = render(block);
      const sentinel = render({ zIndex: 42 });
      const body = '<div class="' + classes + '"></div><p class="' + sentinel + '"></p>';
      return '<!doctype html><head>' + renderStyleTags(engine) + '</head><body>' + body;
    } catch (error) {
      if (error instanceof AtomsheetError) return null;
      throw error;
    }
  }`;

/** Runs in the page: loads the block's HTML in a frame, and says what got out of its place. */
function inspect(blocks) {
  const frame = document.querySelector('iframe').contentDocument;
  const styleRules = (parent) =>
    [...parent.cssRules].flatMap((rule) => [
      ...(rule.style ? [rule] : []),
      ...(rule.cssRules ? styleRules(rule) : []),
    ]);

  return JSON.parse(blocks).map((block) => {
    const html = window.app.renderPage(block);
    if (html === null) return 'refused';
    frame.open();
    frame.write(html);
    frame.close();

    const tags = [...frame.querySelectorAll('*')].map((node) => node.localName).join();
    if (tags !== 'html,head,style,body,div,p' || frame.body.textContent) return 'left its element';

    const sentinel = frame.defaultView.getComputedStyle(frame.querySelector('p'));
    if (sentinel.zIndex !== '42') return 'swallowed the next rule';

    if (sentinel.getPropertyValue('--probe')) return 'styled another element';

    const rules = styleRules(frame.styleSheets[0]);
    if (rules.some((rule) => !/\._[0-9a-z]{10}/.test(rule.selectorText))) return 'left its rule';

    const set = rules.flatMap((rule) => [...rule.style]).filter((name) => !/^--probe/.test(name));
    return set.join() === 'z-index' ? 'contained' : 'left its declaration';
  });
}

const browser = useBrowser();

describe.each(['development', 'production'])('text in a server-rendered page, in %s', (mode) => {
  let page;
  beforeAll(async () => {
    page = await browser.open('<iframe></iframe>');
    await page.addScriptTag({ content: await bundle(SERVER, { mode }) });
  });

  it.each(Object.keys(PLACES))('is refused or stays in its place, as %s text', async (place) => {
    const random = createRandom(Number(process.env.SEED ?? 1));
    const texts = oddTexts(random, 600);

    const outcomes = await page.evaluate(inspect, JSON.stringify(texts.map(PLACES[place])));
    const escapes = texts
      .map((text, index) => ({ text, outcome: outcomes[index] }))
      .filter(({ outcome }) => outcome !== 'refused' && outcome !== 'contained');

    expect(escapes.slice(0, 10)).toEqual([]);
    expect(new Set(outcomes)).toEqual(new Set(['refused', 'contained']));
  });

  it.each([
    ['content', '"a;b"'],
    ['content', "'{ } }'"],
    ['content', '"<b> & </b></style>"'],
    ['content', '"one \\\nline"'],
    ['content', '"say \\"hi\\"; it\'s /* fine"'],
    ['content', '"a  !important"'],
    ['content', '"\\201C" attr(title) "\\\\"'],
    ['font-family', '"A;B", serif'],
    ['background-image', 'url(data:image/png;base64,AA/*A==)'],
    ['background-image', 'url(data:text/plain,{a}<b>)'],
    ['background-image', `url("data:image/svg+xml;utf8,<svg a='b'><g>a{b:c}</g></svg>")`],
    ['grid-template-areas', '"a b"\n  "c d"'],
    ['grid-template-columns', '[start] 1fr [end]'],
  ])('keeps the meaning of %s: %j', async (property, value) => {
    const key = property.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const html = await page.evaluate((block) => window.app.renderPage(block), { [key]: value });
    expect(html).not.toBeNull();

    const { actual, inline, unset } = await page.evaluate(
      ([html, property, value]) => {
        const frame = document.querySelector('iframe').contentDocument;
        frame.open();
        frame.write(html);
        frame.close();
        const read = (node) => frame.defaultView.getComputedStyle(node).getPropertyValue(property);
        const plain = frame.body.appendChild(frame.createElement('div'));
        const unset = read(plain);
        plain.style.setProperty(property, value);
        return { actual: read(frame.querySelector('div')), inline: read(plain), unset };
      },
      [html, property, value],
    );
    expect(inline).not.toBe(unset);
    expect(actual).toBe(inline);
  });
});

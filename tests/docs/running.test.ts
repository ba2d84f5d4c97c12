import { createStitches } from '@stitches/react';
import * as atomsheet from 'atomsheet';
import * as native from 'atomsheet/react';
import { renderStyleTags } from 'atomsheet/server';
import { cva } from 'class-variance-authority';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { readSheetFile } from '../../packages/text/src/sheet-file';
import { useBrowser } from '../support/browser';
import { blocksOf } from './support';

const stitches = createStitches();
const browser = useBrowser();

/** Runs an example with some names in scope, and gives the value of an expression after it. */
function evaluate({ code }, scope, result) {
  const body = code.replace(/^import .*|^export /gm, '');
  return new Function(...Object.keys(scope), `${body}; return ${result}`)(...Object.values(scope));
}

describe('the translations of a button', () => {
  const [fromStitches, fromCva] = blocksOf('docs/stitches.md', 'js').slice(-2);
  const [fromAesthetic] = blocksOf('docs/moving.md', 'js');
  const [example] = blocksOf('docs/stitches.md', 'tsx');
  const ours = evaluate(example, { styled: native.styled }, '{ Button, TailwindButton }');
  const selections = [{}, { tone: 'danger' }];

  function render(Button) {
    const engine = atomsheet.createEngine();
    const buttons = selections.map((props, key) => createElement(Button, { ...props, key }));
    const html = renderToStaticMarkup(createElement(native.StyleProvider, { engine }, buttons));
    return `${renderStyleTags(engine)}<style>${stitches.getCssText()}</style>${html}`;
  }

  async function looksOf(Button) {
    const page = await browser.open(render(Button));
    await page.hover('button');
    return page.$$eval('button', (nodes) =>
      nodes
        .map((node) => getComputedStyle(node))
        .map((style) =>
          [style.padding, style.opacity, style.fontSize, style.color, style.fontWeight].join(),
        ),
    );
  }

  it('look the same', async () => {
    const { createComponentStyles } = atomsheet;
    const sheet = evaluate(fromAesthetic, { createComponentStyles }, 'sheet');
    const Hooked = ({ size = 'sm', tone }) =>
      createElement('button', { className: native.useStyles(sheet)({ size, tone }, 'button') });

    const expected = await looksOf(evaluate(fromStitches, { styled: stitches.styled }, 'Button'));
    expect(expected[0]).not.toBe(expected[1]);
    expect([await looksOf(ours.Button), await looksOf(Hooked)]).toEqual([expected, expected]);
  });

  it('have the same outside classes', () => {
    const button = evaluate(fromCva, { cva }, 'button');
    const classes = [...render(ours.TailwindButton).matchAll(/class="(.*?)"/g)].map(([, names]) =>
      names
        .split(' ')
        .filter((name) => !/^(?:ref-|from:)/.test(name))
        .join(' '),
    );
    expect(classes).toEqual(selections.map((selection) => button(selection)));
  });
});

test('the .sheet.css example renders', async () => {
  const { elements } = readSheetFile(blocksOf('docs/text.md', 'css')[0].code, 'card.sheet.css');
  const system = atomsheet.createSystem({ tokens: { space: { 3: 12, 4: 16 } } });
  const engine = atomsheet.createEngine();
  const cx = engine.render(system.createComponentStyles(() => elements));
  const html = `<div class="${cx({ size: 'lg' }, 'card', 'card_wide')}"><p class="${cx('title')}">Title`;

  const page = await browser.open(renderStyleTags(engine) + html);
  await page.hover('p');
  const looks = await page.$eval('p', (node) => [
    getComputedStyle(node.parentElement).padding,
    getComputedStyle(node).textDecorationLine,
  ]);
  expect(looks).toEqual(['16px', 'underline']);
});

import createCache from '@emotion/cache';
import { serializeStyles } from '@emotion/serialize';
import { insertStyles } from '@emotion/utils';
import { createComponentStyles, createEngine } from 'atomsheet';
import { css } from 'atomsheet/text';
import { useBrowser } from '../support/browser';
import { findMismatches, longhandsOf, snapshot } from './compare';

/** Styles as they are written for Emotion, for either tag. */
function stylesWith(tag) {
  const wide = '@media (min-width: 600px)';
  const base = tag`padding: 4px; color: red; &:first-of-type { padding-top: 9px; }`;
  return [
    tag`color: blue; // A comment, with a } in it.
        /* Another; */ background: url(//invalid/a.png); label: name; padding: ${2 * 4}px ${'1em'}`,
    tag`${base}; color: green; padding-left: 1px;`,
    tag`padding-left: 1px; ${base}
        ${false} ${null}
        margin-${'left'}: 3px`,
    tag`${[base, { marginTop: 5, '& b': { color: 'gold' } }]} b { color: pink }`,
    tag`${wide} { color: red; margin: 1px } color: blue; margin-left: 2px;`,
    tag`:first-of-type { color: red } ::before { content: "\\201C"; color: teal } [title] { color: navy }`,
    tag`.outer & { > b, u { margin: 2px !important } } b { margin: 3px } && { color: red } color: blue`,
    tag`& + & { margin-top: 7px } ${'&:last-of-type'} { color: red } color: red; color: bogus;`,
  ];
}

function pageOf(classNames, text) {
  const items = classNames.map((name) => `<div class="${name}"><b title="t">a</b><u>b</u></div>`);
  return {
    html: `<main>${items.map((item) => `<section class="outer">${item}${item}</section>`).join('')}</main>`,
    css: text,
  };
}

const browser = useBrowser();

test("styles written for Emotion's tag look as they do in Emotion", async () => {
  const cache = createCache({ key: 'e' });
  const serialized = stylesWith((...args) => serializeStyles(args));
  const text = serialized.map((each) => insertStyles(cache, each, true)).join('');
  const emotion = pageOf(
    serialized.map(({ name }) => `e-${name}`),
    text,
  );

  const engine = createEngine({ container: null });
  const classNames = stylesWith(css).map((box) =>
    engine.render(createComponentStyles(() => ({ box })))('box'),
  );

  const page = await browser.open();
  await page.route('**/*', (route) => route.abort());
  const properties = await longhandsOf(page, [
    'color',
    'padding',
    'margin',
    'content',
    'background-image',
  ]);
  const look = (content) => snapshot(page, content, { properties, widths: [500, 700] });
  const expected = await look(emotion);
  expect(findMismatches(await look(pageOf(classNames, engine.toCss())), expected)).toEqual([]);
  expect(findMismatches(await look(pageOf(classNames, '')), expected)).not.toEqual([]);
});

import * as real from '@stitches/react';
import * as ours from 'atomsheet/stitches';
import { createElement, type ElementType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { findMismatches, longhandsOf, snapshot } from '../cascade/compare';
import { useBrowser } from '../support/browser';
import { configFor, generateScenes, PROPERTIES } from './generator';

const SEED = Number(process.env.SEED ?? 1);
const scenes = generateScenes(SEED, 600);

/** Stitches puts names into its classes as they are, so it gets ones that a class can hold. */
const withPlainNames = (value) => {
  const plain = (text) =>
    text.replace(/^(?:a tone|soft & warm|x:y\+z|1\.5)$/, (name) => name.replace(/\W/g, '_'));
  if (Array.isArray(value)) return value.map(withPlainNames);
  if (value === 1.5 || typeof value === 'string') return plain(String(value));
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [plain(key), withPlainNames(item)]),
  );
};

/** Keeps unknown props from the DOM, as a component of an app would. */
const Div = ({ className, children, 'data-on': on }) =>
  createElement('div', { className, 'data-on': on }, children);

function build({ styled, css }, composers, shape): ElementType {
  if (shape === 'arguments') return styled(Div, ...composers);
  if (shape === 'extended') return composers.reduce((type, each) => styled(type, each), Div);
  if (shape === 'css') {
    const classes = css(...composers.map((each) => css(each)));
    return (props) => <Div {...classes(props).props} />;
  }
  // Each component sees only the class string of the one around it.
  return composers.reduceRight((Inner, each) => styled((props) => <Inner {...props} />, each), Div);
}

/** Each scene has an instance of its own, so that Stitches' answer does not depend on the others. */
function renderWith(library) {
  const parts = (library === real ? withPlainNames(scenes) : scenes).map((scene, index) => {
    const instance = library.createStitches(configFor(index));
    const theme = scene.theme && instance.createTheme(scene.theme);
    const [first, ...rest] = scene.composers;
    const themed = theme && scene.inTheme ? { [`.${theme} &`]: scene.inTheme } : {};
    const Component = build(instance, [{ ...first, ...themed }, ...rest], scene.shape);
    if (scene.global) instance.globalCss({ [`:where(#s${index})`]: scene.global })();

    const element = (
      <Component {...scene.props}>
        <i>a</i>
        <b>b</b>
      </Component>
    );
    const html = renderToStaticMarkup(
      <section id={`s${index}`} className={`outer ${theme || ''}`} data-on={index % 2 ? '' : null}>
        {element}
        {element}
      </section>,
    );
    return { html, css: instance.getCssText() };
  });
  return {
    html: `<main>${parts.map((part) => part.html).join('')}</main>`,
    css: parts.map((part) => part.css).join('\n'),
  };
}

const browser = useBrowser();

test('generated components have the computed styles that Stitches gives them', async () => {
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  const page = await browser.open();
  const options = { properties: await longhandsOf(page, PROPERTIES), widths: [500, 600, 900] };
  const expected = await snapshot(page, renderWith(real), options);
  const rendered = renderWith(ours);

  const mismatches = findMismatches(await snapshot(page, rendered, options), expected);
  const first = mismatches[0] && JSON.stringify(scenes[mismatches[0].scene]);
  expect({
    scenes: new Set(mismatches.map((each) => each.scene)).size,
    some: mismatches.slice(0, 4),
    first,
  }).toEqual({ scenes: 0, some: [] });

  expect(rendered.css).not.toContain(':not(_');
});

test("a child's variant or css prop beats its parent's `& > *`, and the parent's variant beats its base", async () => {
  const page = await browser.open();
  const topsWith = async (library) => {
    const { styled, getCssText } = library.createStitches({ prefix: 'stack' });
    const Stack = styled('div', {
      '& > *': { top: 1 },
      variants: { on: { true: { '& > *': { top: 2 } } } },
    });
    const Child = styled('p', { top: 3, variants: { on: { true: { top: 4 } } } });
    const html = renderToStaticMarkup(
      <>
        <Stack>
          <p />
          <Child on />
          <Child css={{ top: 5 }} />
        </Stack>
        <Stack on>
          <Child />
        </Stack>
      </>,
    );
    await page.setContent(`<style>${getCssText()}</style>${html}`);
    return page.$$eval('p', (nodes) => nodes.map((node) => getComputedStyle(node).top).join(' '));
  };
  expect([await topsWith(ours), await topsWith(real)]).toEqual(Array(2).fill('1px 4px 5px 2px'));
});

import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import * as real from '@stitches/react';
import { createEngine } from 'atomsheet';
import { StyleProvider } from 'atomsheet/react';
import { createNodeStyleStream } from 'atomsheet/server/node';
import * as ours from 'atomsheet/stitches';
import { Suspense, use } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { MOVE_TO_ORDERED } from '../../packages/server/src/unsent';
import { bundle, useBrowser } from '../support/browser';
import { watchConsole } from '../support/react';
import { fold, folded, generateTrees, LONGHANDS, NUMBERS_PER_STYLE, outsideCss } from './trees';
import { createPage } from './trees.app';

const SEED = Number(process.env.SEED ?? 1);
const numbered = generateTrees(SEED, Number(process.env.RUNS ?? 60));
const scenes = folded(numbered);
const [before, after] = ['before', 'after'].map((side) => outsideCss(scenes, side));

const CLIENT = `
  import { createEngine } from 'atomsheet';
  import { StyleProvider } from 'atomsheet/react';
  import * as ours from 'atomsheet/stitches';
  import { Suspense, useEffect, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { createPage } from './tests/stitches/trees.app';

  const { Page } = createPage(ours, ${JSON.stringify(scenes)});

  /** The server left out the last tree of each scene. */
  function LastLater({ position, children }) {
    const [isShown, show] = useState(position < 2);
    useEffect(() => show(true), []);
    return isShown && children;
  }
  const InSuspense = (props) => <Suspense><LastLater {...props} /></Suspense>;

  export const render = () => flushSync(() => createRoot(root).render(<Page />));
  export const hydrate = () => void hydrateRoot(root, <Page Part={LastLater} />);
  export const hydrateStream = () =>
    void hydrateRoot(root, <StyleProvider engine={createEngine()}><Page Part={InSuspense} /></StyleProvider>);
`;

const browser = useBrowser();

const documentOf = (head, body) =>
  `<html><head>${head}</head><body><div id="root">${body}</div></body></html>`;

function readValues(page) {
  return page.$$eval(
    'section div',
    (nodes, names) =>
      nodes.flatMap((node, index) => {
        const style = getComputedStyle(node);
        const place = `${node.closest('section').id} div[${index}]`;
        return names.map((name) => [
          `${place} ${name}`,
          parseInt(style.getPropertyValue(name)) || 0,
        ]);
      }),
    LONGHANDS,
  );
}

/** The sheet of Stitches if its styles had first rendered in the opposite order. */
function reversedCss({ sheet }) {
  const styleOf = (css) => Math.floor(/(\d+)px[;}]/.exec(css)?.[1] / NUMBERS_PER_STYLE);
  const groups = ['styled', 'onevar', 'resonevar', 'allvar', 'inline'].map((name) => {
    const byStyle = new Map();
    for (const { cssText } of sheet.rules[name].group.cssRules) {
      byStyle.set(styleOf(cssText), (byStyle.get(styleOf(cssText)) ?? '') + cssText);
    }
    return [...byStyle.values()].reverse();
  });
  return groups.flat().join('');
}

/** Each value that Stitches gives in both orders, and `undefined` for the others. */
let expected;
let script;

beforeAll(async () => {
  const { instance, Page } = createPage(real, numbered);
  const html = renderToString(<Page />);
  const [first, second] = await Promise.all(
    [instance.getCssText(), reversedCss(instance)].map(async (css) => {
      const head = `${outsideCss(numbered, 'before')}<style>${css}</style>${outsideCss(numbered, 'after')}`;
      return readValues(await browser.open(documentOf(head, html)));
    }),
  );
  expected = first.map(([, value], index) =>
    value === second[index][1] ? value && fold(value) : undefined,
  );
  script = await bundle(CLIENT);
});

async function expectStitches(page) {
  await page.waitForFunction(
    (count) => document.querySelectorAll('section div').length === count,
    expected.length / LONGHANDS.length,
  );
  const wrong = (await readValues(page)).filter(
    ([, value], index) => value !== (expected[index] ?? value),
  );
  expect(wrong).toEqual([]);
}

async function runClient(page, call) {
  const messages = watchConsole(page);
  await page.addScriptTag({ content: script });
  if (call === 'render')
    await page.evaluate((html) => document.head.insertAdjacentHTML('beforeend', html), after);
  await page.evaluate(`app.${call}()`);
  await expectStitches(page);
  expect(messages).toEqual([]);
}

const WithoutLast = ({ position, children }) => position < 2 && children;

function openServed(Part) {
  const { instance, Page } = createPage(ours, scenes);
  instance.reset();
  const html = renderToString(<Page Part={Part} />);
  const head = `${before}<style id="stitches">${instance.getCssText()}</style>${after}`;
  instance.reset();
  return browser.open(documentOf(head, html));
}

/** Streams the trees of each position in a chunk of their own. */
async function streamed(count) {
  const { instance, Page } = createPage(ours, scenes);
  const engine = createEngine();
  const releases = [];
  const gates = [1, 2].map(() => new Promise((release) => releases.push(release)));
  function Gated({ position, children }) {
    if (position && position < count) use(gates[position - 1]);
    return position < count && children;
  }
  const Part = (props) => (
    <Suspense>
      <Gated {...props} />
    </Suspense>
  );

  const stream = createNodeStyleStream(engine);
  const html = text(stream);
  stream.write(`<html><head>${before}</head><body>${after}<div id="root">`);
  const { pipe } = renderToPipeableStream(
    <StyleProvider engine={engine}>
      <Page Part={Part} />
    </StyleProvider>,
    {
      async onShellReady() {
        pipe(stream);
        for (const release of releases) release(await setImmediate());
      },
    },
  );
  return html.finally(instance.reset);
}

describe('generated trees have each value that Stitches gives whatever rendered first', () => {
  test('which is most of those that are set', () => {
    const unsettled = expected.filter((value) => value === undefined);
    expect(expected.filter(Boolean).length).toBeGreaterThan(2 * unsettled.length);
  });

  test('from getCssText', async () => expectStitches(await openServed()));

  test('rendered on the client', async () =>
    runClient(await browser.open(documentOf(before, '')), 'render'));

  test('hydrated, with more rendered afterwards', async () =>
    runClient(await openServed(WithoutLast), 'hydrate'));

  test('streamed under a provider', async () => {
    const html = await streamed(3);
    expect(html.split('<style data-atomsheet-ordered>').length).toBeGreaterThan(2);
    await expectStitches(await browser.open(html));
  });

  test('streamed, where no script moves the later chunks', async () => {
    const html = (await streamed(3)).replaceAll(MOVE_TO_ORDERED, '');
    await expectStitches(await browser.open(html + after));
  });

  test('streamed and hydrated, with more rendered afterwards', async () =>
    runClient(await browser.open(await streamed(2)), 'hydrateStream'));
});

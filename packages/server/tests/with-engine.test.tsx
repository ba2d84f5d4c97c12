import { text } from 'node:stream/consumers';
import { createComponentStyles, createEngine } from 'atomsheet';
import { StyleProvider, useStyles } from 'atomsheet/react';
import { createNodeStyleStream, withEngine } from 'atomsheet/server/node';
import { styled as stitchesStyled } from 'atomsheet/stitches';
import { lazy, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';

const sheet = createComponentStyles(() => ({ a: { top: 1 }, b: { top: 2 } }));
const Part = ({ name }) => <p className={useStyles(sheet)(name)} />;

test('late content of requests that overlap goes to the engine of each', async () => {
  let release;
  const Late = lazy(() => new Promise((resolve) => (release = resolve)));
  const respond = (name, engine = createEngine()) =>
    withEngine(
      engine,
      () =>
        new Promise((resolve) => {
          const { pipe } = renderToPipeableStream(
            <main>
              <Suspense>
                <Late name={name} />
              </Suspense>
            </main>,
            { onShellReady: () => resolve(pipe(createNodeStyleStream(engine))) },
          );
        }),
    );
  const streams = await Promise.all([respond('a'), respond('b')]);
  release({ default: Part });
  const pages = await Promise.all(streams.map(text));
  expect(pages.map((html) => html.match(/top:\d/g))).toEqual([['top:1'], ['top:2']]);
});

test('a provider comes first, and the engine is gone after the call', () => {
  const [outer, provided] = [createEngine(), createEngine()];
  withEngine(outer, () =>
    renderToString(
      <>
        <Part name="a" />
        <StyleProvider engine={provided}>
          <Part name="b" />
        </StyleProvider>
      </>,
    ),
  );
  expect([outer, provided].map((each) => each.toCss().match(/top:\d/g))).toEqual([
    ['top:1'],
    ['top:2'],
  ]);
  expect(() => renderToString(<Part name="a" />)).toThrow(/No engine.*withEngine/);
});

test('wrong arguments are refused with the right call', () => {
  expect(() => withEngine(undefined, () => {})).toThrow(/Invalid engine.*createEngine\(\)/);
  expect(() => withEngine(createEngine(), Promise.resolve())).toThrow(
    /Invalid function.*=> render/,
  );
});

test('a component of the Stitches entry uses the engine too', () => {
  const Box = stitchesStyled('p', { order: 41 });
  const engine = createEngine();
  withEngine(engine, () => renderToString(<Box />));
  expect(engine.toCss()).toContain('{order:41}');
});

import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { renderStyleTags } from 'atomsheet/server';
import { useBrowser } from '../support/browser';

const browser = useBrowser();
let page;
beforeAll(async () => {
  page = await browser.open();
});

async function look(html, ...properties) {
  await page.setContent(`<!doctype html>${html}`);
  return page.$eval(
    'p',
    (node, names) => names.map((name) => getComputedStyle(node)[name]),
    properties,
  );
}

const TAILWIND = `<style>
  @layer theme, base, components, utilities;
  @layer base { * { padding: 0; margin: 0 } }
  @layer utilities { .pl { padding-left: 9px } }
</style>`;

test.each([
  ['before', (ours) => ours + TAILWIND],
  ['after', (ours) => TAILWIND + ours],
])(
  "the layer `components` lies between Tailwind's reset and utilities, %s its CSS",
  async (_, arrange) => {
    const system = createSystem({ layer: 'components' });
    const engine = createEngine({ container: null });
    system.createThemeStyles(() => ({ p: { margin: 3 } })).apply(engine);
    const cx = engine.render(
      system.createComponentStyles(() => ({ p: { padding: 1, paddingLeft: 2 } })),
    );
    const html = `<p class="${cx('p', ['pl'])}">`;
    expect(await look(arrange(renderStyleTags(engine)) + html, 'padding', 'margin')).toEqual([
      '1px 1px 1px 9px',
      '3px',
    ]);
  },
);

describe('sheets in different layers', () => {
  const creators = {
    none: createComponentStyles,
    one: createSystem({ layer: 'one' }).createComponentStyles,
    two: createSystem({ layer: 'two' }).createComponentStyles,
  };
  const pairs = Object.keys(creators).flatMap((a) => Object.keys(creators).map((b) => [a, b]));

  test.each(pairs)('merge by the usual order: %s, then %s', async (first, second) => {
    const engine = createEngine({ container: null });
    const earlier = { padding: 1, order: '1 !important', top: 1, ':first-child': { left: 1 } };
    const later = { paddingLeft: 2, order: '2 !important', top: 2, left: 2 };
    const given = engine.render(creators[second](() => ({ later })))('later');
    const className = engine.render(creators[first](() => ({ earlier })))('earlier', [given]);
    const html = `${renderStyleTags(engine)}<body><p class="${className}">`;
    expect(await look(html, 'padding', 'order', 'top', 'left')).toEqual([
      '1px 1px 1px 2px',
      '2',
      '2px',
      '1px',
    ]);
  });

  test.each([[['one', 'two']], [['two', 'one']]])(
    'rank as their systems were defined, when %j render',
    async (names) => {
      const engine = createEngine({ container: null });
      const blocks = { one: { '& p': { order: 1 } }, two: { order: 2 } };
      const classes = Object.fromEntries(
        names.map((name) => [
          name,
          engine.render(creators[name](() => ({ box: blocks[name] })))('box'),
        ]),
      );
      const html = `${renderStyleTags(engine)}<div class="${classes.one}"><p class="${classes.two}">`;
      expect(await look(html, 'order')).toEqual(['2']);
    },
  );
});

test.each(['', ' layer(inner)', ' supports(order: 1) screen'])(
  "an import is in its system's layer: %j",
  async (tail) => {
    const system = createSystem({ layer: 'one' });
    const engine = createEngine({ container: null });
    system
      .createThemeStyles(() => ({ '@import': [`"data:text/css,p{order:7;top:7px}"${tail}`] }))
      .apply(engine);
    const className = engine.render(system.createComponentStyles(() => ({ p: { order: 1 } })))('p');
    expect(
      await look(`${renderStyleTags(engine)}<p class="${className}">`, 'order', 'top'),
    ).toEqual(['1', '7px']);
  },
);

test('`!important` in a layer beats an outside one, as CSS says', async () => {
  const engine = createEngine({ container: null });
  const className = engine.render(
    createSystem({ layer: 'one' }).createComponentStyles(() => ({ p: { order: '1 !important' } })),
  )('p');
  expect(
    await look(
      `${renderStyleTags(engine)}<style>p { order: 2 !important }</style><p class="${className}">`,
      'order',
    ),
  ).toEqual(['1']);
});

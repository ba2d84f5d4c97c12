import { createComponentStyles, createEngine, createSystem, createThemeSwitch } from 'atomsheet';
import { createStyled, withSlots } from 'atomsheet/react';
import { flip } from 'atomsheet/rtl';
import { generateScenes } from '../../../tests/cascade/generator';
import { createRandom } from '../../../tests/cascade/random';
import { variantsOf } from '../../core/src/model/variants';
import { errorOf } from '../../core/tests/support';
import { extract } from '../src/extraction/extract';

const extractFrom = (exports, uses = []) => extract(new Map([['a.ts', exports]]), uses);
const rulesOf = (...args) => new Set(extractFrom(...args).unordered.values());

/** The rules that some rendering adds to an engine, and that the file lacks. */
function missing(file, action) {
  const engine = createEngine({ container: null });
  action(engine);
  const used = engine.toCss().split('\n');
  expect(used).not.toEqual(['']);
  return used.filter((css) => !file.has(css));
}

function everySelection(sheet) {
  return [...variantsOf(sheet.parse().values())].reduce(
    (selections, [name, values]) =>
      selections.flatMap((rest) =>
        [...values, null, undefined].map((value) => ({ ...rest, [name]: value })),
      ),
    [{}],
  );
}

test('for generated sheets, the file is exactly what all static selections need', () => {
  for (const scene of generateScenes(5, 150)) {
    const [elements] = scene.children[0].call.sheets;
    const sheet = createComponentStyles(() => elements);
    const engine = createEngine({ container: null });
    for (const name of Object.keys(elements)) {
      for (const selection of everySelection(sheet)) engine.render(sheet)(selection, name);
    }
    expect(rulesOf({ sheet })).toEqual(new Set(engine.toCss().split('\n').filter(Boolean)));
  }
});

test('twenty variants that all contend are covered, without trying their product', () => {
  const random = createRandom(3);
  const names = Array.from({ length: 20 }, (_, index) => `v${index}`);
  const values = [0, 1, 2, 3, 4];
  const blockFor = (size) => {
    const block = {
      [random.pick(['margin', 'marginTop', 'marginBlock', 'marginInlineStart', 'marginLeft'])]:
        size,
    };
    return random.pick([
      block,
      block,
      { '@media print': block },
      { 'p &': block },
      { '& > *': block },
    ]);
  };
  const variants = names.flatMap((name, index) =>
    values.map((value) => [`${name}:${value}`, blockFor(index * 5 + value)]),
  );
  const sheet = createComponentStyles(() => ({
    box: { '@variants': Object.fromEntries(variants) },
  }));

  const file = rulesOf({ sheet });
  expect(file.size).toBeLessThan(2000);
  const select = () =>
    Object.fromEntries(
      names.filter(() => random.chance(0.7)).map((name) => [name, random.pick(values)]),
    );
  expect(
    missing(file, (engine) =>
      random.times(3000, 3000, () => engine.render(sheet)(select(), 'box')),
    ),
  ).toEqual([]);
});

describe('with a system', () => {
  const system = createSystem({ tokens: { space: { 1: 4 } }, media: { md: 'print' }, flip });
  const styled = createStyled(system);
  const [light, dark] = ['light', 'dark'].map((scheme) => system.createTheme(scheme, { scheme }));
  const themes = createThemeSwitch([light, dark]);
  const sheet = system.createComponentStyles((css) => ({
    box: {
      margin: '$1',
      marginLeft: css.scheme === 'dark' ? 1 : 2,
      '@variants': { 'size:sm': { marginTop: 3 }, 'size:lg': { margin: 4 } },
    },
    wide: { marginBlock: 5 },
  }));

  test('every theme, switch and direction is covered', () => {
    const file = rulesOf({ sheet, themes });
    const renderAll = (engine) => {
      for (const theme of [undefined, light, dark, themes]) {
        if (theme) engine.applyTheme(theme);
        for (const direction of ['ltr', 'rtl']) {
          for (const size of ['sm', 'lg', null])
            engine.render(sheet, { theme, direction })({ size }, 'box');
        }
      }
    };
    expect(missing(file, renderAll)).toEqual([]);
  });

  test('extended components are found, also as slots and inside objects', () => {
    const Base = styled.p({ padding: 1, '@variants': { 'on:true': { paddingTop: 2 } } });
    const Title = styled(Base, { paddingBlock: 3 });
    const file = rulesOf({
      group: [{ Card: withSlots(styled.div({}), { Title }) }],
      schema: { parse() {}, shape: {} },
    });
    expect(
      missing(file, (engine) =>
        [true, false].map((on) => engine.render(Title.sheet)({ on }, 'root')),
      ),
    ).toEqual([]);
  });

  test('combinations and responsive selections are there only when they are listed', () => {
    const size = { initial: 'sm', md: 'lg' };
    const use = (engine) => [
      engine.render(sheet)({ size: 'sm' }, 'box', 'wide'),
      engine.render(sheet)({ size }, 'box'),
    ];
    const uses = [
      { from: 'sheet', elements: ['box', 'wide'] },
      { from: 'a.ts#sheet', variants: { size } },
    ];
    expect(missing(rulesOf({ sheet }), use)).not.toEqual([]);
    expect(missing(rulesOf({ sheet }, uses), use)).toEqual([]);
    expect(errorOf(() => rulesOf({ sheet }, [{ from: 'shet' }])).message).toMatch(
      /Did you mean "sheet"/,
    );
  });

  test('global styles keep their order, and those that read the theme need a switch', () => {
    const [first, second] = [1, 2].map((top) => system.createThemeStyles(() => ({ p: { top } })));
    const themed = system.createThemeStyles((css) => ({
      p: { order: css.scheme === 'dark' ? 1 : 2 },
    }));
    const textOf = (exports) =>
      extractFrom(exports)
        .ordered.map(({ css }) => css)
        .join();
    expect(textOf({ second, first, dark })).toBe('p{top:1px},p{top:2px}');
    // The runtime adds the themed block before the file, so those that precede it stay out.
    const last = system.createThemeStyles(() => ({ p: { top: 3 } }));
    expect(textOf({ first, themed, last, dark })).toBe('p{top:3px}');
    expect(textOf({ themed, themes })).toMatch(/data-theme="dark".*order:1/);
  });
});

test('a mistake in a sheet names its file and export', () => {
  const bad = createComponentStyles(() => ({ box: { top: NaN } }));
  expect(errorOf(() => rulesOf({ bad })).message).toMatch(
    /^a.ts, export bad: Invalid value "NaN" in box > top/,
  );
});

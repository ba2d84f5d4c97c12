/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { renderStyleTags } from 'atomsheet/server';
import { readableCss } from 'atomsheet/testing';
import {
  createStylePlugin,
  ThemeProvider,
  useStyles,
  useThemeStyles,
  variantProps,
} from 'atomsheet/vue';
import { createApp, createSSRApp, h, KeepAlive, nextTick, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';

function componentOf(sheet, onRender = () => {}) {
  return {
    props: variantProps(sheet, 'box'),
    setup(props, { attrs }) {
      const cx = useStyles(sheet);
      return () => (onRender(), h('p', { class: cx(props, 'box', [attrs.class]) }));
    },
  };
}

function mount(render) {
  const root = document.createElement('div');
  const app = createApp({ render });
  app.mount(root);
  const classes = () => [...root.querySelectorAll('p')].map((node) => node.className);
  return { app, classes, css: () => classes().map((name) => readableCss(name)) };
}

test('an absent boolean keeps a default of true, and a bare attribute is true', () => {
  const Box = componentOf(
    createComponentStyles(() => ({
      box: {
        '@variants': { 'round:true': { top: 1 }, 'is-flat:true': { left: 2 } },
        '@defaults': { round: true },
      },
    })),
  );
  const { css } = mount(() => [h(Box), h(Box, { round: false, 'is-flat': '' })]);
  expect(css()).toEqual(['top: 1px;', 'left: 2px;']);
});

test('class variants get their responsive prefixes', () => {
  const system = createSystem({ media: { md: 'print' }, responsiveClasses: true });
  const Box = componentOf(
    system.createComponentStyles(() => ({
      box: { '@variants': { 'size:sm': 'px-2', 'size:lg': 'px-4' } },
    })),
  );
  expect(mount(() => h(Box, { size: { initial: 'sm', md: 'lg' } })).classes()).toEqual([
    'px-2 md:px-4',
  ]);
});

test('cx follows the theme and the direction, and updates only what they change', async () => {
  const system = createSystem({ flip });
  const [light, dark] = ['light', 'dark'].map((scheme) => system.createTheme(scheme, { scheme }));
  const onRender = jest.fn();
  const Themed = componentOf(
    system.createComponentStyles((css) => ({ box: { left: css.scheme === 'dark' ? 2 : 1 } })),
  );
  const Plain = componentOf(
    system.createComponentStyles(() => ({ box: { top: 0 } })),
    onRender,
  );
  const [theme, direction] = [ref(light), ref('ltr')];
  const { css } = mount(() =>
    h(ThemeProvider, { theme: theme.value, direction: direction.value }, () => [
      h(Themed),
      h(ThemeProvider, { theme: light }, () => h(Themed)),
      h(Plain),
    ]),
  );

  theme.value = dark;
  await nextTick();
  expect(css()).toEqual(['left: 2px;', 'left: 1px;', 'top: 0;']);
  expect(onRender).toHaveBeenCalledTimes(1);
  direction.value = 'rtl';
  await nextTick();
  expect(css()).toEqual(['right: 2px;', 'right: 1px;', 'top: 0;']);
});

test('global styles leave with their component', () => {
  const styles = createSystem({}).createThemeStyles(() => ({ body: { order: 7 } }));
  const { app } = mount(() => h({ setup: () => (useThemeStyles(styles), () => null) }));
  expect(getComputedStyle(document.body).order).toBe('7');
  app.unmount();
  expect(getComputedStyle(document.body).order).not.toBe('7');
});

test('global styles leave while KeepAlive hides their component', async () => {
  const styles = createSystem({}).createThemeStyles(() => ({ body: { order: 8 } }));
  const Page = { setup: () => (useThemeStyles(styles), () => null) };
  const isShown = ref(true);
  const { app } = mount(() => h(KeepAlive, [isShown.value ? h(Page) : null]));
  for (const shown of [false, true]) {
    isShown.value = shown;
    await nextTick();
    expect(getComputedStyle(document.body).order === '8').toBe(shown);
  }
  app.unmount();
});

test("a component that does not merge its parent's class is reported", () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const sheet = createComponentStyles(() => ({ box: { top: 1 } }));
  const given = createEngine().render(sheet)('box');
  const Careless = {
    setup: () =>
      (
        (cx) => () =>
          h('p', { class: cx('box') })
      )(useStyles(sheet)),
  };

  mount(() => h(componentOf(sheet), { class: given }));
  expect(warn).not.toHaveBeenCalledWith(expect.stringContaining('$attrs.class'));
  mount(() => h(Careless, { class: given }));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('$attrs.class'));
  warn.mockRestore();
});

test('requests that render at the same time get only their own rules', async () => {
  const Box = componentOf(
    createComponentStyles(() => ({
      box: { '@variants': { 'n:1': { order: 1 }, 'n:2': { order: 2 } } },
    })),
  );
  const respond = async (n) => {
    const engine = createEngine({ container: null });
    const app = createSSRApp({ setup: async () => (await nextTick(), () => h(Box, { n })) });
    await renderToString(app.use(createStylePlugin({ engine })));
    return renderStyleTags(engine).match(/order:\d/g);
  };
  expect(await Promise.all([1, 2].map(respond))).toEqual([['order:1'], ['order:2']]);
});

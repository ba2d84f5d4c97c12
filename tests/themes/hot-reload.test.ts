import { bundle, useBrowser } from '../support/browser';

const browser = useBrowser();

/** Each call stands for a module that a hot reload runs again, with one value edited. */
const APP = `import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';
  const engine = createEngine({ container: document });
  const system = (gap) => createSystem({ prefix: 'ds', tokens: { space: { gap } } });

  function show({ createComponentStyles }) {
    box.className = engine.render(createComponentStyles(() => ({ box: { top: '$gap' } })))('box');
    return getComputedStyle(box).top;
  }
  export const root = (gap) => show(system(gap));
  export function themed(gap) {
    const own = system(1);
    engine.applyTheme(createThemeSwitch([own.createTheme('light', { tokens: { space: { gap } } })]));
    return show(own);
  }`;

test.each(['root', 'themed'])('a %s token follows edits and their undoing', async (name) => {
  const page = await browser.open('<p id="box">');
  await page.addScriptTag({ content: await bundle(APP) });
  const gaps = [11, 12, 11, 11, 12, 10];
  expect(await page.evaluate(`[${gaps}].map((gap) => app.${name}(gap))`)).toEqual(
    gaps.map((gap) => `${gap}px`),
  );
});

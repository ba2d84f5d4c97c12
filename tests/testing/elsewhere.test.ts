import { installComputedStyles } from 'atomsheet/testing';
import { bundle, useBrowser } from '../support/browser';

const browser = useBrowser();

test('installComputedStyles leaves a browser as it is', async () => {
  const page = await browser.open();
  await page.addScriptTag({ content: await bundle(`export * from 'atomsheet/testing';`) });
  const sources = await page.evaluate(
    'app.installComputedStyles(), [getComputedStyle, CSSStyleSheet.prototype.insertRule].map(String)',
  );
  expect(sources).toEqual(Array(2).fill(expect.stringContaining('[native code]')));
});

test('installComputedStyles does nothing with no document', () => {
  installComputedStyles();
  expect(globalThis.getComputedStyle).toBeUndefined();
});

import { bundle } from '../../support/browser';
import { WIDTHS } from './files/cases';

/** What Chromium computes for the cases, as pairs of a width and its results. */
export async function resultsInChromium(browser) {
  const content = await bundle(`export { runCases } from './tests/apps/testing/files/cases';`);
  const results = [];
  for (const width of WIDTHS) {
    const page = await browser.open('', { viewport: { width, height: 768 } });
    await page.addScriptTag({ content });
    results.push([width, await page.evaluate('app.runCases()')]);
  }
  return results;
}

import path from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium';
import { CHROMIUM_FLAGS } from './chromium-flags';
import { launchFirefox } from './firefox';

export const ROOT = path.resolve(__dirname, '../..');

/** How long a page may take over one step. A busy machine can need more than Playwright's 30 s. */
const STEP_TIMEOUT = 180_000;

/** Starts a browser for the calling test file. `open` gives a page that closes with the browser. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser =
      process.env.TEST_BROWSER === 'firefox'
        ? await launchFirefox()
        : await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  });
  afterAll(() => browser?.close());

  return {
    async open(html = '', options = {}) {
      const page = await browser.newPage(options);
      page.setDefaultTimeout(STEP_TIMEOUT);
      await page.setContent(`<!doctype html>${html}`);
      return page;
    },
  };
}

/** Bundles TSX source into a browser script. Its exports land on `window.app`. */
export async function bundle(contents, { mode = 'development', ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: ROOT },
    tsconfig: path.join(ROOT, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    jsx: 'automatic',
    bundle: true,
    globalName: 'app',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

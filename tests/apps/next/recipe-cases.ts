import { recordInsertions, watchConsole } from '../../support/react';
import { hydrated, look } from './page';
import { VARIANTS } from './recipe-variants';

const LIGHT = { page: 'rgb(255, 255, 255)', box: 'rgb(0, 0, 200)' };
const DARK = { page: 'rgb(17, 17, 17)', box: 'rgb(200, 200, 0)' };

/** Records how the first page looks in each frame that shows it. */
function recordFrames() {
  window.looks = new Set();
  (function record() {
    const box = document.querySelector('#box');
    if (box?.checkVisibility()) {
      const { color, marginTop, paddingTop, order } = getComputedStyle(box);
      const { backgroundColor } = getComputedStyle(document.body);
      window.looks.add([backgroundColor, color, marginTop, paddingTop, order].join());
    }
    requestAnimationFrame(record);
  })();
}

async function framesOf(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction('looks.size');
  return page.evaluate('[...looks]');
}

/** Adds the tests of every recipe to the block of a running server. */
export function testRecipes(browser, server, mode) {
  const pages = [];
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));

  async function visit(route, options) {
    const page = await browser.open('', options);
    pages.push(page);
    const messages = watchConsole(page);
    await page.addInitScript(recordFrames);
    await page.addInitScript(recordInsertions);
    const response = await page.goto(server.origin + route);
    return { page, messages, html: await response.text() };
  }

  // Development has no policy, and the same minifier.
  const names = Object.keys(VARIANTS).filter(
    (name) => mode === 'production' || !['nonce', 'minified'].includes(name),
  );
  const cases = names.flatMap((name) => VARIANTS[name].routers.map((router) => [name, router]));

  describe.each(cases)('the %s recipe under %s/', (name, router) => {
    const home = `${VARIANTS[name].base}/${router}`;
    const hasLayer = ['tailwind', 'minified'].includes(name);
    // The atom beats a CSS module's 1px. In a layer it beats Tailwind's reset, and loses to `m-3`.
    const margin = hasLayer ? '12px' : '8px';
    const frameOf = (theme) => [theme.page, theme.box, margin, '16px', '3'].join();

    async function expectHome(page, theme) {
      expect(await look(page, 'body', 'backgroundColor', 'order')).toEqual([theme.page, '0']);
      expect(await look(page, '#box', 'color', 'paddingTop', 'order')).toEqual([
        theme.box,
        '16px',
        '3',
      ]);
      expect(await look(page, '#unlisted', 'wordSpacing')).toEqual(['7px']);
      expect(await look(page, '#chip', 'paddingTop', 'letterSpacing')).toEqual(['2px', '1px']);
    }

    async function expectOther(page) {
      expect(await look(page, 'body', 'order')).toEqual(['5']);
      // Global styles beat the CSS module, and atoms beat both.
      expect(await look(page, '#note', 'zIndex', 'marginTop', 'wordSpacing')).toEqual([
        '2',
        '9px',
        '6px',
      ]);
    }

    test('with JavaScript off, it is styled in the scheme that the visitor prefers', async () => {
      const { page } = await visit(home, { javaScriptEnabled: false, colorScheme: 'dark' });
      await expectHome(page, DARK);
      expect(await look(page, '#box', 'marginTop', 'zIndex')).toEqual([
        margin,
        hasLayer ? 'auto' : '1',
      ]);
    });

    test('it hydrates with no new rule, and every frame has the chosen theme', async () => {
      const { page, messages } = await visit(home);
      await hydrated(page, '#toggle');
      await expectHome(page, LIGHT);
      expect(await framesOf(page)).toEqual([frameOf(LIGHT)]);
      expect(await page.evaluate('inserted')).toEqual([]);

      await page.click('#toggle');
      await expectHome(page, DARK);
      await page.reload();
      await hydrated(page, '#toggle');
      expect([await framesOf(page), messages]).toEqual([[frameOf(DARK)], []]);
    });

    if (['plain', 'nonce', 'extracted'].includes(name)) {
      test("navigation brings a page's rules, and takes its global styles away", async () => {
        const { page, messages } = await visit(`${home}/other`);
        await hydrated(page, '#home');
        await expectOther(page);
        await page.evaluate('window.isSamePage = true');

        await page.click('#home');
        await page.waitForSelector('#box');
        await expectHome(page, LIGHT);
        expect(await framesOf(page)).toEqual([frameOf(LIGHT)]);

        await page.click('#other');
        await page.waitForSelector('#note');
        await expectOther(page);
        expect([await page.evaluate('window.isSamePage'), messages]).toEqual([true, []]);
      });
    }

    if (VARIANTS[name].isExtracted && mode === 'production') {
      test('the response has only the rules that the file lacks', async () => {
        const { page, html } = await visit(home, { javaScriptEnabled: false });
        const inline = await page.$$eval('style', (all) => all.map((style) => style.textContent));
        expect(inline.join('').match(/[\w-]+:[^{}]+(?=})/g)).toEqual(['word-spacing:7px']);
        // The data of Server Components is in the same text.
        expect(html).not.toMatch(/margin:8px|light-dark|--colors-page/);
      });
    }
  });
}

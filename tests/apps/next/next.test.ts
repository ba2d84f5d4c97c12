import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT, ROOT, run } from '../../support/package';
import { recordInsertions, watchConsole } from '../../support/react';
import { startServer } from '../../support/server';
import { installedApp } from '../support/install';
import { hydrated, look } from './page';
import { testRecipes } from './recipe-cases';
import { addRecipes } from './recipe-project';

const NEXT = 'node_modules/next/dist/bin/next';
const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };

/** Pages under a root layout with no provider, and pages that make mistakes. */
const EXTRA_PAGES = {
  'app/(bare)/layout.tsx': `export default ({ children }: any) => <html><head><link rel="icon" href="data:," /></head><body>{children}</body></html>`,
  'app/(bare)/bare/page.tsx': `
    import { getStyles, styled } from 'atomsheet/react';
    import { createComponentStyles } from 'atomsheet';
    import { Root as Slot } from './slot';
    const sheet = createComponentStyles(() => ({ p: { top: 1, order: 2 } }));
    function Inner({ className }: any) {
      const { cx, styles } = getStyles(sheet);
      return <>{styles}<p id="outer" className={cx('p', [className])} /></>;
    }
    const Outer = styled(Inner, { inset: 3 });
    const Field = styled.input({ order: 4, ':first-child': { top: 5 } });
    const parts = createComponentStyles(() => ({ root: {}, item: { '@variants': { 'on:true': { order: 6 } } } }));
    const List = styled(({ children }: any) => <ul id="list" title={children.length}>{children}</ul>, parts);
    const Item = styled.li(parts, { element: 'item' });
    export default () => <><List on><Item /><Item /></List><div><Slot><Field /></Slot></div><Outer /><Outer /></>;`,
  'app/(bare)/bare/slot.tsx': `'use client';
    import { Children, cloneElement, use } from 'react';
    export const Root = ({ children }: any) =>
      cloneElement(Children.only(children._payload ? use(children._payload) : children) as any, { id: 'slotted' });`,
  'app/(site)/themed/theme.tsx': `'use client';
    import { useTheme } from 'atomsheet/react';
    import { styled, system } from '../../ui/system';
    export const sea = system.createTheme('sea', { tokens: { colors: { brand: 'teal' } } });
    const Text = styled.p({ color: '$brand' });
    export const Name = () => <Text id="name">{useTheme()?.name}</Text>;`,
  'app/(site)/themed/page.tsx': `
    import { ThemeProvider } from 'atomsheet/react';
    import { Name, sea } from './theme';
    export default () => <ThemeProvider theme={sea}><Name /></ThemeProvider>;`,
  'app/(site)/forgot/page.tsx': `
    import { getStyles } from 'atomsheet/react';
    import { Button } from '../ui/Button';
    import { createComponentStyles } from '../ui/system';
    const sheet = createComponentStyles(() => ({ p: { padding: 31 } }));
    export default () => <Button className={getStyles(sheet).cx('p')} />;`.replaceAll(
    '../',
    '../../',
  ),
};

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedApp('next');

  // The example moves into a route group, so that a second root layout can stand beside it.
  const copy = (from, to) =>
    fs.cpSync(path.join(ROOT, 'examples/next', from), path.join(project, to), { recursive: true });
  copy('app', 'app/(site)');
  copy('ui', 'app/ui');
  const proxy = fs.readFileSync(path.join(ROOT, 'examples/next/proxy.ts'), 'utf8');
  const files = {
    ...EXTRA_PAGES,
    'proxy.ts': `${proxy}export const config = { matcher: '/((?!bare|recipes).*)' };`,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
  await addRecipes(project);
}, INSTALL_TIMEOUT);

test.each([
  ['module', "console.log(Object.keys(await import('atomsheet/next')).sort().join())"],
  ['commonjs', "console.log(Object.keys(require('atomsheet/next')).sort().join())"],
])('Node loads the entry from a %s program', async (type, code) => {
  const printed = await run('node', [`--input-type=${type}`, '--eval', code], project);
  expect(printed).toBe('NextStyleProvider,getDocumentProps\n');
});

test('getDocumentProps says where it belongs', async () => {
  const code = "require('atomsheet/next').getDocumentProps({ pathname: '/' })";
  await expect(run('node', ['--eval', code], project)).rejects.toThrow(/In pages._document, write/);
});

/** Runs `next start` or `next dev` on a free loopback port for the enclosing block. */
function useNext(command) {
  const server = { origin: '', stop() {} };
  beforeAll(async () => {
    const env = { ...QUIET, NODE_ENV: command === 'dev' ? 'development' : 'production' };
    if (command === 'start') await run('node', [NEXT, 'build'], project, env);
    const args = [NEXT, command, '--hostname', '127.0.0.1', '--port', '0'];
    Object.assign(server, await startServer(args, project, env, 'Ready'));
  }, INSTALL_TIMEOUT);
  afterAll(() => server.stop());
  return server;
}

/** Records each atom that an element has when it enters the page, while no rule names it. */
function recordUnstyled() {
  window.unstyled = [];
  new MutationObserver(() => {
    const css = [...document.styleSheets]
      .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
      .join();
    for (const node of document.querySelectorAll('body [class]')) {
      window.unstyled.push(
        ...[...node.classList].filter((name) => /^_\w{10}$/.test(name) && !css.includes(name)),
      );
    }
  }).observe(document, { childList: true, subtree: true, attributeFilter: ['class'] });
}

async function visit(url, options) {
  const page = await browser.open('', options);
  const messages = watchConsole(page);
  await page.addInitScript(recordUnstyled);
  await page.addInitScript(recordInsertions);
  await page.goto(url);
  return { page, messages };
}

async function expectHome(page) {
  expect(await look(page, '#tight', 'paddingLeft', 'borderTopColor')).toEqual([
    '4px',
    'rgb(67, 56, 202)',
  ]);
  expect(await look(page, '#card', 'paddingTop')).toEqual(['24px']);
  expect(await look(page, '#title', 'fontSize')).toEqual(['28px']);
  expect(await look(page, '#dark', 'backgroundColor')).toEqual(['rgb(22, 21, 28)']);
  expect(await look(page, '#late', 'letterSpacing')).toEqual(['2px']);
}

describe('next build and next start', () => {
  const server = useNext('start');

  testRecipes(browser, server, 'production');

  test('with JavaScript off, the page is styled', async () => {
    const { page } = await visit(server.origin, { javaScriptEnabled: false });
    await expectHome(page);
    expect(await look(page, 'body', 'marginTop')).toEqual(['0px']);
  });

  test('the page streams, hydrates and navigates with no unstyled element', async () => {
    const { page, messages } = await visit(server.origin);
    await hydrated(page, 'ul > #late');
    await expectHome(page);
    expect(await look(page, '#late', 'opacity')).toEqual(['0.7']);
    expect(await page.evaluate('inserted')).toEqual([]);

    await page.click('#tight');
    expect(await look(page, '#tight', 'fontWeight', 'paddingLeft')).toEqual(['700', '4px']);

    await page.click('text=About');
    await page.waitForSelector('#heading');
    expect(await look(page, '#heading', 'fontWeight')).toEqual(['800']);
    expect(await look(page, '#roomy', 'paddingLeft')).toEqual(['24px']);
    await page.click('#toggle');
    expect(await look(page, '#heading', 'fontWeight', 'color')).toEqual([
      '300',
      'rgb(165, 180, 252)',
    ]);

    // The record of the first page is still there, so the navigation loaded no document.
    expect(await page.evaluate('inserted')).toContainEqual(expect.stringContaining('weight:800'));
    expect([await page.evaluate('unstyled'), messages]).toEqual([[], []]);
  });

  test('a page that is reached by navigation looks as when it is loaded', async () => {
    const { page, messages } = await visit(`${server.origin}/about`);
    await hydrated(page, '#toggle');
    await page.click('text=Home');
    await page.waitForSelector('#late');
    await expectHome(page);
    expect([await page.evaluate('unstyled'), messages]).toEqual([[], []]);
  });

  test("a Server Component can provide a client module's theme", async () => {
    const { page, messages } = await visit(`${server.origin}/themed`);
    await hydrated(page, '#name');
    expect(await look(page, '#name', 'color')).toEqual(['rgb(0, 128, 128)']);
    expect([await page.textContent('#name'), messages]).toEqual(['sea', []]);
  });

  test('with no provider, React hoists the rules, and a parent can clone the element', async () => {
    const { page, messages } = await visit(`${server.origin}/bare`);
    await hydrated(page, '#outer');
    expect(await look(page, '#outer', 'top', 'order')).toEqual(['3px', '2']);
    expect(await look(page, 'input#slotted', 'top', 'order')).toEqual(['5px', '4']);
    expect(await look(page, '[title="2"] > li', 'order')).toEqual(['6']);
    expect(await page.locator('style[data-precedence]').count()).toBe(1);
    expect([await page.evaluate('unstyled'), messages]).toEqual([[], []]);
  });
});

describe('next dev', () => {
  const server = useNext('dev');

  testRecipes(browser, server, 'development');

  test('React reports no mismatch, and a hot reload replaces only what was edited', async () => {
    const { page, messages } = await visit(server.origin);
    await hydrated(page, 'ul > #late');
    await expectHome(page);
    expect(messages).toEqual([]);

    const edit = (name, from, to) => {
      const file = path.join(project, 'app/ui', name);
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
    };
    async function showsInPlace(radius, options = {}) {
      await hydrated(page, 'ul > #late');
      await page.evaluate('window.isSamePage = true');
      edit('Button.tsx', /borderRadius: \d+/, `borderRadius: ${radius}`);
      const isShown = `getComputedStyle(toggle).borderRadius === "${radius}px"`;
      await page.waitForFunction(isShown, null, options);
      return page.evaluate('window.isSamePage');
    }
    // Until Next's client has subscribed, which nothing announces, an edit is lost or reloads the page.
    for (let radius = 10; radius < 15; radius++) {
      if (await showsInPlace(radius, { timeout: 10_000 }).catch(() => false)) break;
    }

    expect(await showsInPlace(9)).toBe(true);
    edit('Themes.tsx', 'margin: 0', 'padding: 7');
    await page.waitForFunction('getComputedStyle(document.body).padding === "7px"');

    expect(await look(page, 'body', 'marginTop')).toEqual(['8px']);
    expect(await look(page, 'a', 'color')).toEqual(['rgb(67, 56, 202)']);
    expect(await page.evaluate('isSamePage')).toBe(true);
  });

  test('a class string that cannot be merged is reported, with the way that works', async () => {
    const { page, messages } = await visit(`${server.origin}/forgot`);
    await hydrated(page, 'main > button');
    expect(messages).toContainEqual(expect.stringMatching(/cannot be merged.*styled\(Component/));
  });
});

import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT } from '../../support/package';
import { recordInsertions, watchConsole } from '../../support/react';
import { CASES, WITH_ASSETS } from './compiled-cases';
import { build, createProject, edit, hasParser, serve, staticFiles } from './compiled-project';
import { look } from './page';

const browser = useBrowser();

// A server does not stop while a page holds a connection to it.
const pages = [];
afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));

/** Each stated style that an element does not have. */
async function findWrong(page) {
  const found = await page.$$eval('[data-look]', (nodes) =>
    nodes.flatMap((node) =>
      node.dataset.look.split(';').map((wanted) => {
        const [name] = wanted.split(':');
        return [wanted, `${name}:${getComputedStyle(node).getPropertyValue(name)}`];
      }),
    ),
  );
  expect(found).not.toEqual([]);
  return found.filter(([wanted, shown]) => wanted !== shown);
}

async function visit(server, route, javaScriptEnabled = true) {
  const page = await browser.open('', { javaScriptEnabled });
  pages.push(page);
  const messages = watchConsole(page);
  await page.addInitScript(recordInsertions);
  await page.goto(`${server.origin}/base${route}`);
  if (javaScriptEnabled) await page.waitForSelector('#live[data-hydrated=true]');
  return { page, problems: () => messages.filter((message) => !message.includes('404')) };
}

const sheetsOf = (page) =>
  page.$$eval('style, link[rel=stylesheet]', (nodes) =>
    nodes.map((node) => (node.matches('link[data-atomsheet-file]') ? 'file' : node.localName)),
  );

describe.each([
  ['Turbopack', []],
  ['webpack', ['--webpack']],
])('compiled by %s, with no provider', (_, flags) => {
  let project;
  let printed;
  let server;
  beforeAll(async () => {
    project = await createProject(CASES);
    printed = await build(project, flags);
    server = await serve(project, 'start');
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());

  test('the summary is printed once, and the browser gets no parser', () => {
    expect(printed.match(/Atomsheet compiled/g)).toHaveLength(1);
    expect(hasParser(project)).toBe(false);
  });

  describe.each([
    ['App Router', '/cases'],
    ['Pages Router', '/cases/paged'],
  ])('the %s', (_, route) => {
    test("with JavaScript off, the file follows the app's own CSS and keeps its meaning", async () => {
      const { page } = await visit(server, route, false);
      expect([await findWrong(page), await sheetsOf(page)]).toEqual([[], ['link', 'file']]);
    });

    test('the page hydrates, and adds no rule', async () => {
      const { page, problems } = await visit(server, route);
      expect([await findWrong(page), problems(), await page.evaluate('inserted')]).toEqual([
        [],
        [],
        [],
      ]);
      expect(await sheetsOf(page)).toEqual(['link', 'file']);
    });
  });

  test("a rule that no build foresaw joins the file's sheet, under style-src 'self'", async () => {
    const { page, problems } = await visit(server, '/cases');
    await page.click('#unforeseen');
    expect(await look(page, '#unforeseen', 'top')).toEqual(['2px']);
    expect(await page.evaluate('inserted')).toContainEqual(expect.stringContaining('1100px'));
    expect([await sheetsOf(page), problems()]).toEqual([['link', 'file'], []]);
  });

  test('the file stays after the CSS of a page that is reached by navigation', async () => {
    const { page } = await visit(server, '/cases');
    await page.click('#next');
    await page.waitForSelector('#late', { state: 'attached' });
    expect([await findWrong(page), (await sheetsOf(page)).at(-1)]).toEqual([[], 'file']);
  });

  test("a page that is not found has the file, with the request's nonce", async () => {
    const { page, problems } = await visit(server, '/cases/gone');
    expect([await findWrong(page), await sheetsOf(page), problems()]).toEqual([[], ['file'], []]);
  });

  test('a Server Component renders in the edge runtime', async () => {
    const { page, problems } = await visit(server, '/cases/edge');
    expect([await findWrong(page), await sheetsOf(page), problems()]).toEqual([[], ['file'], []]);
  });

  test("the app's own loader still runs", async () => {
    const { page } = await visit(server, '/cases', false);
    expect(await page.textContent('#unforeseen')).toBe('Grew');
  });

  test('a source map leads to the line that was written', () => {
    const wanted = '{"initial":"s","xl":"l"}';
    const code = staticFiles(project, '.js').find((each) => each.includes(wanted));
    const [map] = staticFiles(project, /sourceMappingURL=(\S+)\s*$/.exec(code)[1]);
    const lines = code.slice(0, code.indexOf(wanted)).split('\n');
    const entry = new SourceMap(JSON.parse(map)).findEntry(lines.length - 1, lines.at(-1).length);
    expect(entry.originalSource).toMatch(/cases\/client\.tsx$/);
    expect(CASES['cases/client.tsx'].split('\n')[entry.originalLine]).toContain(wanted);
  });
});

describe('next dev, with no provider', () => {
  let project;
  let server;
  beforeAll(async () => {
    project = await createProject({ ...CASES, ...WITH_ASSETS });
    server = await serve(project, 'dev');
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());

  test('sheet files, their assets and css tags are interpreted, and an edit is shown', async () => {
    const { page, problems } = await visit(server, '/cases/assets');
    expect([await findWrong(page), problems()]).toEqual([[], []]);
    expect(await sheetsOf(page)).not.toContain('file');
    const [image] = await look(page, '#server', 'backgroundImage');
    expect(await look(page, '#client', 'backgroundImage')).toEqual([image]);
    expect((await fetch(/"(.*)"/.exec(image)[1])).status).toBe(200);
    expect(fs.existsSync(path.join(project, 'cases/card.sheet.css.d.ts'))).toBe(true);

    edit(project, 'cases/card.sheet.css', 'order: 11', 'order: 21');
    const html = async () => (await fetch(page.url())).text();
    while (!(await html()).includes('order:21')) await page.waitForTimeout(200);
  });
});

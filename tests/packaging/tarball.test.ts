import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../support/browser';
import { buttonStyle, renderButton, typeErrors } from '../support/consumer';
import { INSTALL_TIMEOUT, installedProject, run } from '../support/package';

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedProject();
}, INSTALL_TIMEOUT);

const installed = (file) => path.join(project, 'node_modules/atomsheet', file);

test.each(['import', 'require'])('the tarball renders a sheet through %s', async (loader) => {
  const html = await renderButton(project, loader);
  expect(await buttonStyle(browser, html)).toEqual({ padding: '8px', fontSize: '18px' });
});

describe.each(['typescript-5', 'typescript', 'typescript-7'])('under %s', (compiler) => {
  test.each(['node16', 'bundler'])('the types hold with %s resolution', async (resolution) => {
    expect(await typeErrors(project, compiler, resolution)).toBe('');
  });
});

test('the tarball holds the build and its documents, and nothing else', () => {
  const files = fs.readdirSync(installed('.')).filter((file) => file !== 'README.md');
  expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json']);
});

test.each(['mjs', 'cjs'])('only the React entry is marked as client code (.%s)', (extension) => {
  const marked = ['index', 'react', 'server'].filter((name) =>
    fs.readFileSync(installed(`dist/${name}.${extension}`), 'utf8').startsWith("'use client'"),
  );
  expect(marked).toEqual(['react']);
});

/** The code that a Server Component loads with a file: all that it imports, up to the client's. */
function serverCodeOf(file, seen = new Set()) {
  const code = seen.has(file) ? '' : fs.readFileSync(file, 'utf8');
  seen.add(file);
  if (code.startsWith("'use client'")) return '';
  const imports = [...code.matchAll(/^(?:import|export)\b.*'(\.[^']+)';$/gm)];
  const below = imports.map(([, to]) => serverCodeOf(path.resolve(file, '..', to), seen));
  return code + below.join('');
}

test.each(['react-server', 'compiled-react-server', 'stitches'])(
  "%s.mjs names only what a Server Component's React exports, as webpack demands for the edge",
  async (name) => {
    const args = ['--conditions=react-server', '--print', 'Object.keys(require("react")).join()'];
    const exported = (await run('node', args, project)).trim().split(',');
    const named = serverCodeOf(installed(`dist/${name}.mjs`)).match(/(?<=\bReact\.)\w+/g);

    expect(named).toContain('forwardRef');
    expect(named.filter((member) => !exported.includes(member))).toEqual([]);
  },
);

test('the ES module build styles a page with no bundler', async () => {
  const page = await browser.open();
  // The browser asks for these files, and the test answers from disk: nothing goes on a network.
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname !== '/') return route.fulfill({ path: installed(pathname) });
    return route.fulfill({
      contentType: 'text/html',
      body: `<!doctype html><p>Text</p><script type="module">
        import { createComponentStyles, createEngine } from '/dist/index.mjs';
        const sheet = createComponentStyles(() => ({ text: { letterSpacing: 3 } }));
        document.querySelector('p').className = createEngine().render(sheet)('text');
      </script>`,
    });
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto('http://localhost/');

  expect(errors).toEqual([]);
  expect(await page.$eval('p', (text) => getComputedStyle(text).letterSpacing)).toBe('3px');
});

test('the React entry has the same exports for Server Components, and its hooks name the way out', async () => {
  // A bundler puts references in place of client code.
  const load = `
    if (process.execArgv.includes('--conditions=react-server')) {
      const file = require.resolve('./node_modules/atomsheet/dist/chunks/react-client.cjs');
      require.cache[file] = { loaded: true, exports: {} };
    }
    const entry = require('atomsheet/react');`;
  const print = (code, ...flags) => run('node', [...flags, '--print', load + code], project);
  const names = 'Object.keys(entry).sort()';

  expect(await print(names, '--conditions=react-server')).toBe(await print(names));
  await expect(print('entry.useStyles()', '--conditions=react-server')).rejects.toThrow(
    /Server Component.*getStyles/,
  );
});

test("no framework's version can fail an install", () => {
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(
    fs.readFileSync(installed('package.json'), 'utf8'),
  );
  const ranges = Object.entries(peerDependencies).map(([name, range]) => [
    name,
    range,
    peerDependenciesMeta[name].optional,
  ]);
  expect(ranges).toEqual(['next', 'react', 'vue'].map((name) => [name, '*', true]));
});

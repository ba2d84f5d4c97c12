import fs from 'node:fs';
import path from 'node:path';
import { createFolder } from '../../../tests/support/package';
import { configure } from '../src/setup/configure';
import { checkOptions } from '../src/setup/options';
import { findRoots } from '../src/setup/roots';

function rootsAmong(names, extensions) {
  const root = fs.realpathSync(createFolder(Object.fromEntries(names.map((name) => [name, '']))));
  return findRoots(root, extensions).map((file) => path.relative(root, file));
}

test('the roots are the outermost layouts, and what stands in for them', () => {
  const roots = [
    'app/(a)/layout.tsx',
    'app/[b]/c/layout.js',
    'app/global-error.tsx',
    'app/not-found.tsx',
  ];
  const others = ['app/(a)/inner/layout.tsx', 'app/(a)/not-found.tsx', 'app/_private/layout.tsx'];
  expect(rootsAmong([...roots, ...others]).sort()).toEqual(roots);
});

test('roots are found under src, and by the extensions of the configuration', () => {
  const names = ['src/app/layout.page.tsx', 'src/app/layout.tsx'];
  expect(rootsAmong(names, ['page.tsx'])).toEqual(['src/app/layout.page.tsx']);
});

test("the app's own settings for both bundlers are kept", async () => {
  const scripts = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
  const given = {
    turbopack: { root: '/', rules: { '*.svg': ['svg'], [scripts]: ['other'] } },
    webpack: (config) => ({ ...config, name: 'own' }),
  };
  const config = await configure(given, 'phase-production-server', {}, { loader: 'ours' });
  expect(config.turbopack).toMatchObject({
    root: '/',
    rules: { '*.svg': ['svg'], [scripts]: [{ loaders: [{ loader: 'ours' }] }, 'other'] },
  });
  expect(config.webpack({ module: { rules: [] }, plugins: [] })).toMatchObject({
    name: 'own',
    module: { rules: [{ use: [{ loader: 'ours' }] }] },
  });
});

test.each([
  [{ compiled: true }, /"compiled".*compile/],
  [{ compile: 'yes' }, /"compile".*true, false or 'strict'/],
  [{ include: [] }, /"include".*glob pattern/],
  [{ alias: { a: 1 } }, /"alias".*a path/],
  [{ prefix: '1a' }, /"prefix".*a letter/],
  ['strict', /Use an object/],
])('the options %j are refused', (options, message) => {
  expect(() => checkOptions(options)).toThrow(message);
});

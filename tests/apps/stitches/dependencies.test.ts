import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { createFolder, INSTALL_TIMEOUT, ROOT, run } from '../../support/package';
import { installedApp } from '../support/install';
import {
  expectAtoms,
  librariesIn,
  LIBRARY,
  ONLY_ATOMSHEET,
  projectWithLibrary,
  RECIPES,
  RENDER,
} from './library';

const CLIENT = `import { Badge } from 'my-library'; console.log(Badge);`;

const recipe = (name) => ({ [name]: RECIPES[name] });
const runModule = (code, folder) => run('node', ['--input-type=module', '-e', code], folder);

beforeAll(() => Promise.all(['bundlers', 'next'].map(installedApp)), INSTALL_TIMEOUT);

describe('Vite', () => {
  let folder;
  beforeAll(async () => {
    folder = await projectWithLibrary('bundlers', {
      ...recipe('vite.config.mjs'),
      'index.html': '<script type="module" src="/client.js"></script>',
      'client.js': CLIENT,
      'server.js': RENDER,
    });
  });

  test('moves a library in the builds for the browser and the server', async () => {
    await runModule(
      `import { build } from 'vite';
      await build();
      await build({ build: { ssr: 'server.js', outDir: 'ssr' } });`,
      folder,
    );
    expect(librariesIn(path.join(folder, 'dist'))).toEqual(ONLY_ATOMSHEET);
    expectAtoms(await run('node', ['ssr/server.mjs'], folder));
  });

  test('moves a library that the development server renders', async () => {
    const code = `
      import { createServer } from 'vite';
      const server = await createServer({ server: { middlewareMode: true, ws: false } });
      await server.ssrLoadModule('/server.js');
      await server.close();`;
    expectAtoms(await runModule(code, folder));
  });
});

test('webpack moves a library', async () => {
  const folder = await projectWithLibrary('bundlers', {
    ...recipe('webpack.config.mjs'),
    'src/index.js': CLIENT,
  });
  await runModule(
    `import webpack from 'webpack';
    import config from './webpack.config.mjs';
    webpack({ ...config, mode: 'none' }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`,
    folder,
  );
  expect(librariesIn(path.join(folder, 'dist'))).toEqual(ONLY_ATOMSHEET);
});

test.each(['turbopack', 'webpack'])(
  'Next with %s moves a library in both routers',
  async (bundler) => {
    const page = `
    import { Badge, getCssText } from 'my-library';
    const Css = () => <style dangerouslySetInnerHTML={{ __html: getCssText() }} />;
    export default function Page() { return <><Badge /><Css /></>; }`;
    const folder = await projectWithLibrary('next', {
      ...recipe('next.config.mjs'),
      // Next would else take the configuration of the app around this folder.
      'postcss.config.json': '{ "plugins": {} }',
      'jsconfig.json': '{}',
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
      'app/new/page.js': `'use client';${page}`,
      'pages/old.js': page,
    });
    await run('node', ['../node_modules/next/dist/bin/next', 'build', `--${bundler}`], folder, {
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_ENV: 'production',
    });
    for (const file of ['app/new.html', 'pages/old.html']) {
      expectAtoms(fs.readFileSync(path.join(folder, '.next/server', file), 'utf8'));
    }
    expect(librariesIn(path.join(folder, '.next/static'))).toEqual(ONLY_ATOMSHEET);
  },
);

test('an override moves a library that pins another version, for import, require and TypeScript', async () => {
  const json = (name) => RECIPES[name].replace(/^\/\/.*/, '');
  const folder = createFolder(
    {
      'package.json': json('package.json'),
      'stitches-shim/package.json': json('stitches-shim/package.json'),
      ...recipe('stitches-shim/index.mjs'),
      ...recipe('stitches-shim/index.cjs'),
      'stitches-shim/index.d.ts': RECIPES['stitches-shim/index.mjs'],
    },
    await installedApp('bundlers'),
  );
  const shim = path.join(folder, 'stitches-shim');
  fs.cpSync(path.join(ROOT, 'node_modules/@stitches/react/types'), path.join(shim, 'types'), {
    recursive: true,
  });
  await run('npm', ['pack', createFolder(LIBRARY)], folder);
  await run('npm', ['install', '--offline', '--no-audit', './my-library-1.0.0.tgz'], folder);

  expectAtoms(await runModule(RENDER, folder));
  const required = RENDER.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');
  expectAtoms(await run('node', ['-e', required], folder));

  const from = path.join(folder, 'node_modules/my-library/index.d.ts');
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler };
  const resolve = (name) =>
    ts.resolveModuleName(name, from, options, ts.sys).resolvedModule?.resolvedFileName;
  expect(resolve('@stitches/react')).toBe(path.join(shim, 'index.d.ts'));
  expect(resolve('@stitches/react/types/theme')).toBe(path.join(shim, 'types/theme.d.ts'));
});

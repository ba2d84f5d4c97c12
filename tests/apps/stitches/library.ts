// A small library that is written for Stitches, and the projects that depend on it.
import fs from 'node:fs';
import path from 'node:path';
import { createFolder, ROOT } from '../../support/package';
import { installedApp } from '../support/install';
import { recipeFiles } from '../support/recipes';

export const RECIPES = recipeFiles('Dependencies', 'docs/stitches.md');

const BODY = `
  const { styled, getCssText } = createStitches({ prefix: 'lib' });
  const Badge = styled('b', { order: 41, zIndex: 42 });`;

export const LIBRARY = {
  'package.json': JSON.stringify({
    name: 'my-library',
    version: '1.0.0',
    exports: { require: './index.cjs', default: './index.mjs' },
    dependencies: { '@stitches/react': '1.3.1-1' },
  }),
  'index.mjs': `import { createStitches } from '@stitches/react';${BODY}
    export { Badge, getCssText };`,
  'index.cjs': `const { createStitches } = require('@stitches/react');${BODY}
    module.exports = { Badge, getCssText };`,
};

/** Prints the library's component and its CSS. */
export const RENDER = `
  import { Badge, getCssText } from 'my-library';
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';
  console.log(renderToString(createElement(Badge)) + getCssText());`;

/** A folder in an app that has the library, the real Stitches, and some files. */
export async function projectWithLibrary(app, files) {
  const library = Object.entries(LIBRARY).map(([name, text]) => [
    `node_modules/my-library/${name}`,
    text,
  ]);
  const folder = createFolder(
    { 'package.json': '{}', ...Object.fromEntries(library), ...files },
    await installedApp(app),
  );
  const stitches = 'node_modules/@stitches/react';
  fs.cpSync(path.join(ROOT, stitches), path.join(folder, stitches), { recursive: true });
  return folder;
}

/** Stitches would print both declarations in one rule. */
export function expectAtoms(output) {
  const atom = /\.(_\w+)\{order:41\}/.exec(output)?.[1];
  expect(output).toMatch(new RegExp(`<b class="[^"]*${atom}`));
}

/** Which libraries the scripts in a folder hold, going by a text that only each one has. */
export function librariesIn(folder) {
  const code = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?js$/.test(name))
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
    .join();
  return { atomsheet: code.includes('atomsheet.stitches'), stitches: code.includes('resonevar') };
}

export const ONLY_ATOMSHEET = { atomsheet: true, stitches: false };

import { type Data, DEV, entriesOf, isData, type Path, refuse } from '@atomsheet/core/common';
import { type Expand, expectData, variableName } from '@atomsheet/core/parser';
import { clean, parseCondition } from '@atomsheet/core/syntax';
import { printFrames } from './keyframes';
import { printFlat } from './unscoped';

const FONT_FORMATS = /* @__PURE__ */ new Map([
  ['woff2', 'woff2'],
  ['woff', 'woff'],
  ['ttf', 'truetype'],
  ['otf', 'opentype'],
]);

function quote(text: unknown): string {
  return clean(`"${String(text).replace(/["\\]/g, '\\$&')}"`);
}

function checkName(name: string, path: Path): string {
  return /^[a-z_-][\w-]*$/i.test(name)
    ? name
    : refuse('name', name, path, DEV && 'Use letters, digits and hyphens.');
}

function printFontFace(family: string, face: Data, path: Path): string {
  const { local = [], srcPaths = [], ...descriptors } = face;
  const src = [
    ...[local].flat().map((name) => `local(${quote(name)})`),
    ...[srcPaths].flat().map((url) => {
      const format = FONT_FORMATS.get(/\.(\w+)(?:[?#]|$)/.exec(String(url))?.[1] ?? '');
      return `url(${quote(url)})${format ? ` format("${format}")` : ''}`;
    }),
  ].join();
  const block = { fontFamily: quote(family), src: src || undefined, ...descriptors };
  return `@font-face{${printFlat(block, path)}}`;
}

function printProperty(name: string, descriptors: Data, path: Path): string {
  const { syntax = '*', inherits = false, ...others } = descriptors;
  const block = {
    syntax: /^["']/.test(String(syntax)) ? syntax : quote(syntax),
    inherits: String(inherits),
    ...Object.fromEntries(entriesOf(others).map(([key, value]) => [key, String(value)])),
  };
  return `@property ${checkName(variableName(name), path)}{${printFlat(block, path)}}`;
}

export function printImports(imports: unknown): string[] {
  const path = ['@import'];
  return [imports || []].flat().map((item: unknown) => {
    const { path: url, media } = isData(item) ? item : { path: item, media: undefined };
    if (typeof url !== 'string') refuse('import', url, path, DEV && 'Give it a path.');

    const query = media
      ? parseCondition(`@media ${String(media)}`, path).slice('@media'.length)
      : '';
    const bare = url.replace(/^url\((.*)\)$/, '$1').replace(/^(["'])(.*)\1$/, '$2');
    return `@import ${quote(bare)}${query};`;
  });
}

/** The rules of a global block that define a name: fonts, keyframes and properties. */
export function printDefinitions(source: Data, expand: Expand): string[] {
  const each = (key: string, print: (name: string, value: unknown, path: Path) => string[]) =>
    entriesOf(expectData(source[key] || {}, [key])).flatMap(([name, value]) =>
      print(name, value, [key, name]),
    );

  return [
    ...each('@font-face', (family, faces, path) =>
      [faces].flat().map((face) => printFontFace(family, expectData(face, path), path)),
    ),
    ...each('@keyframes', (name, frames, path) => [
      `@keyframes ${checkName(name, path)}{${printFrames(frames, path, expand)}}`,
    ]),
    ...each('@property', (name, block, path) => [
      printProperty(name, expectData(block, path), path),
    ]),
  ];
}

import fs from 'node:fs';
import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';
import {
  type Asset,
  lineAndColumn,
  readSheetFile,
  replaceHoles,
  type SheetFile,
} from '@atomsheet/text/internal';
import { TEXT_ENTRY } from './compile-tags';
import { readText, shortPath } from './files';
import { printSheetTypes } from './sheet-types';

export const SHEET_FILE = /\.sheet\.css$/i;

/**
 * In the generated module: an asset's URL as it stands in a CSS string in JSON. A query would spoil
 * an asset that the bundler has inlined.
 */
const URL_HELPER = `const url = (asset, query, fragment) =>
  JSON.stringify((asset + (/^data:/.test(asset) ? '' : query) + fragment).replace(/["\\\\]/g, '\\\\$&')).slice(1, -1);
`;

export interface CompiledSheet {
  readonly code: string;
  /** The declaration file that goes beside it. */
  readonly types: [file: string, text: string];
  readonly warnings: readonly string[];
}

/** What to import for a path in a file. One that names no file beside it is left to the bundler. */
function specifierOf(written: string, file: string, placeOf: () => string): string {
  const beside = path.resolve(path.dirname(file), written);
  if (fs.existsSync(beside)) return beside;
  if (written.startsWith('.')) {
    throw new AtomsheetError(`${placeOf()}: There is no file "${written}". Correct the path.`);
  }
  return written.replace(/^~(?!\/)/, '');
}

/** An expression for the JSON of some data, with the URL of an asset in each hole. */
function printData(data: unknown, assets: readonly Asset[]): string {
  // In an object literal, "__proto__" would be no key.
  return replaceHoles(JSON.stringify(JSON.stringify(data)), (index) => {
    const { suffix } = assets[index]!;
    const query = suffix.split('#', 1)[0]!;
    return `" + url(asset${index}, ${JSON.stringify(query)}, ${JSON.stringify(suffix.slice(query.length))}) + "`;
  });
}

function printModule(
  sheet: SheetFile,
  locate: (written: string, offset: number) => string,
  system: string,
): string {
  const { elements, name, order, extras, assets = [], imports = [] } = sheet;
  const importAll = (list: NonNullable<SheetFile['imports']>, prefix: string): string[] =>
    list.map(
      (each, index) =>
        `import ${prefix}${index} from ${JSON.stringify(locate(each.path, each.offset))};\n`,
    );
  const head = [
    ...importAll(assets, 'asset'),
    ...importAll(imports, 'sheet'),
    `import { createComponentStyles } from ${JSON.stringify(system)};\n`,
    extras ? `import { createFileSheet } from '${TEXT_ENTRY}/runtime';\n` : '',
    assets.length ? URL_HELPER : '',
  ];
  const sheets = imports.map((_, index) => `sheet${index}`).join(', ');
  const call = extras
    ? `createFileSheet(createComponentStyles, ${printData({ elements, name, order, extras }, assets)}, () => [${sheets}])`
    : `createComponentStyles(() => JSON.parse(${printData(elements, assets)}), ${JSON.stringify({ name, order })})`;
  return `${head.join('')}export default ${call};\n`;
}

/** The JavaScript module for a `.sheet.css` file. */
export function compileSheetFile(file: string, root: string): CompiledSheet {
  const shown = shortPath(file, root);
  const text = readText(file, shown);
  const sheet = readSheetFile(text, shown);
  const { system = 'atomsheet', warnings = [] } = sheet;
  const from = system.startsWith('.') ? path.resolve(path.dirname(file), system) : system;
  const locate = (written: string, offset: number): string =>
    specifierOf(written, file, () => `${shown}:${lineAndColumn(text, offset)}`);
  return {
    code: printModule(sheet, locate, from),
    types: [`${file}.d.ts`, printSheetTypes(sheet)],
    warnings,
  };
}

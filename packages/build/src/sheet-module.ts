import path from 'node:path';
import type { Data } from '@atomsheet/core/common';
import { type Term, valuesOf } from '@atomsheet/core/model';
import { parseVariantKey } from '@atomsheet/core/parser';
import { readSheetFile, type SheetFile } from '@atomsheet/text/internal';
import { GENERATED, readText, shortPath } from './files';

export const SHEET_FILE = /\.sheet\.css$/i;

/** In JSON: a `url()` with no scheme that does not start at the root, and its query or fragment. */
const RELATIVE_URL =
  /url\(\s*(?:\\"|')?(?![a-z][\w+.-]*:|[/#])([^\\'"()?#]+?)([?#][^\\'"()]*|)(?:\\"|')?\s*\)/gi;

/** A value as a prop can have it: `"1" | 1`, or a boolean. */
function typeOfValue(value: string): string {
  if (value === 'true' || value === 'false') return value;
  const isNumber = Number.isFinite(Number(value)) && String(Number(value)) === value;
  return JSON.stringify(value) + (isNumber ? ` | ${value}` : '');
}

function declarationsOf({ elements, system }: SheetFile): string {
  const members = (entries: [string, string[]][]): string =>
    entries
      .map(([name, types]) => `    ${JSON.stringify(name)}: ${types.join(' | ') || 'never'};\n`)
      .join('');

  const termsOf = (block: Data): Term[] =>
    Object.keys(block['@variants'] ?? {}).flatMap((key) => parseVariantKey(key, []));
  const mentions = Object.entries(elements).map(([name, block]): [string, string[]] => [
    name,
    [...valuesOf(termsOf(block)).keys()].map((each) => JSON.stringify(each)),
  ]);
  const values = [...valuesOf(Object.values(elements).flatMap(termsOf))].map(
    ([name, each]): [string, string[]] => [name, [...each].map(typeOfValue)],
  );

  return `${GENERATED}
import type { Sheet } from 'atomsheet';

declare const sheet: Sheet<{
  elements: {
${members(mentions)}  };
  variants: {
${members(values)}  };
  open: false;
  conditions: ${system ? 'string' : 'never'};
}>;
export default sheet;
`;
}

/** The JavaScript module for a `.sheet.css` file, and the declaration file that goes beside it. */
export function compileSheetFile(
  file: string,
  root: string,
): { code: string; types: [file: string, text: string] } {
  const shown = shortPath(file, root);
  const sheet = readSheetFile(readText(file, shown), shown);
  const { system = 'atomsheet', elements, name } = sheet;
  const from = system.startsWith('.') ? path.resolve(path.dirname(file), system) : system;
  // In an object literal, "__proto__" would be no key. A relative URL becomes an import.
  const assets: string[] = [];
  const json = JSON.stringify(elements).replace(RELATIVE_URL, (_, url: string, rest: string) => {
    const index = assets.push(path.resolve(path.dirname(file), url)) - 1;
    return `url(\\"\x7f${index}\x7f${rest}\\")`;
  });
  const data = JSON.stringify(json).replace(
    /\x7f(\d+)\x7f/g,
    '" + JSON.stringify(asset$1).slice(1, -1) + "',
  );
  const imports = assets.map(
    (asset, index) => `import asset${index} from ${JSON.stringify(asset)};\n`,
  );
  return {
    code: `${imports.join('')}import { createComponentStyles } from ${JSON.stringify(from)};
export default createComponentStyles(() => JSON.parse(${data}), ${JSON.stringify({ name })});
`,
    types: [`${file}.d.ts`, declarationsOf(sheet)],
  };
}

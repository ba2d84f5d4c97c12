// Turbopack hands any `.css` file that a Server Component imports to the browser, whatever a loader
// makes of it. So the import names a script of this package instead, with the file in its query.
import path from 'node:path';
import { childrenOf, programOf, SHEET_FILE, shortPath } from '@atomsheet/build/internal';
import type { Node, StringLiteral } from '@babel/types';
import MagicString from 'magic-string';
import { SHEET_QUERY } from '../plan';
import type { LoaderContext } from './context';
import { specifierOf } from './specifier';

/** The `.sheet.css` file that the module at hand stands in for, if any. */
export function redirectedSheet(context: LoaderContext): string | undefined {
  const given = new URLSearchParams(context.resourceQuery).get(SHEET_QUERY);
  return given ? path.resolve(context.getOptions().root, given) : undefined;
}

/** The file that an import names, by the bundler's aliases. The bundler reports one that is missing. */
export async function findImported(
  context: LoaderContext,
  request: string,
  importer: string,
): Promise<string | undefined> {
  const resolve = context.getResolve({});
  return (await resolve(path.dirname(importer), request).catch(() => undefined)) || undefined;
}

function sheetImportsIn(node: Node): StringLiteral[] {
  const isCall = node.type === 'CallExpression' && node.callee.type === 'Import';
  const source = isCall ? node.arguments[0] : 'source' in node ? node.source : undefined;
  return source?.type === 'StringLiteral' && SHEET_FILE.test(source.value)
    ? [source]
    : childrenOf(node).flatMap(sheetImportsIn);
}

/** It moves no line, and only what follows such an import on its line, so a source map still holds. */
export async function redirectSheets(
  context: LoaderContext,
  code: string,
  file: string,
): Promise<string> {
  const { root, linker, redirectsSheets } = context.getOptions();
  const program = redirectsSheets && /\.sheet\.css/i.test(code) && programOf(code, file);
  if (!program) return code;
  const output = new MagicString(code);
  for (const { value, start, end } of sheetImportsIn(program)) {
    const sheet = await findImported(context, value, file);
    if (!sheet) continue;
    const query = new URLSearchParams({ [SHEET_QUERY]: shortPath(sheet, root) });
    output.update(start!, end!, JSON.stringify(`${specifierOf(linker, file)}?${query}`));
  }
  return output.toString();
}

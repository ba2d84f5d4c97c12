import path from 'node:path';
import { compileSheetFile, programOf, SHEET_FILE, writeFiles } from '@atomsheet/build/internal';
import type { ImportDeclaration } from '@babel/types';
import MagicString from 'magic-string';
import type { Plan } from '../plan';
import { type LoaderContext, withoutStack } from './context';
import { compileModule } from './module';
import { findImported } from './redirect';
import { specifierOf } from './specifier';

/** Next's import of an image gives an object, and on webpack it has no rule for other assets. */
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|ico|bmp|svg)$/i;

function printAsset(name: string, from: string): string {
  const quoted = JSON.stringify(from);
  return IMAGE.test(from)
    ? `import ${name}Image from ${quoted}; const ${name} = ${name}Image.src ?? ${name}Image;`
    : `const ${name} = new URL(${quoted}, import.meta.url).href;`;
}

/** How the module at hand imports what a sheet does. A package knows neither the app's aliases nor its extensions. */
async function relocate(context: LoaderContext, request: string, file: string): Promise<string> {
  if (!context.getOptions().redirectsSheets) return request;
  const isPath = path.isAbsolute(request);
  const target = await findImported(context, isPath ? specifierOf(request, file) : request, file);
  const isPackage = !isPath && target?.split(path.sep).includes('node_modules');
  return target && !isPackage ? specifierOf(target, context.resourcePath) : request;
}

async function adaptImports(context: LoaderContext, code: string, file: string): Promise<string> {
  const output = new MagicString(code);
  const imports = programOf(code, file)!.body.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' && !/^atomsheet(?:\/|$)/.test(node.source.value),
  );
  for (const {
    source,
    specifiers: [first],
    start,
    end,
  } of imports) {
    const from = await relocate(context, source.value, file);
    const isAsset = first?.type === 'ImportDefaultSpecifier' && !SHEET_FILE.test(from);
    if (isAsset) output.update(start!, end!, printAsset(first.local.name, from));
    else output.update(source.start!, source.end!, JSON.stringify(from));
  }
  return output.toString();
}

/** The module for a `.sheet.css` file. It also writes the file's types beside it. */
export async function loadSheet(
  context: LoaderContext,
  file: string,
  plan: Plan | undefined,
): Promise<string> {
  const { root } = context.getOptions();
  context.addDependency(file);
  const { code, types, warnings } = compileSheetFile(file, root);
  writeFiles(new Map([types]));
  // The compiler prints them itself.
  if (!plan) for (const warning of warnings) context.emitWarning(withoutStack(new Error(warning)));
  return adaptImports(context, compileModule(code, file, root, plan)?.toString() ?? code, file);
}

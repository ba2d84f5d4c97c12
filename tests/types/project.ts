import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  strict: true,
  declaration: true,
  jsx: ts.JsxEmit.ReactJSX,
  paths: {
    atomsheet: [join(__dirname, '../../packages/main/src/index.ts')],
    'atomsheet/*': [join(__dirname, '../../packages/*/src/index.ts')],
  },
};

export const fixture = (name: string) => join(__dirname, 'fixtures', name);

/** A language service over the named fixtures. `sources` holds those that are not on disk. */
export function createService(
  names: string[],
  sources: Record<string, string> = {},
  changes = {},
  compiler = ts,
) {
  const texts = new Map(Object.entries(sources).map(([name, text]) => [fixture(name), text]));
  const readFile = (path: string) => texts.get(path) ?? readFileSync(path, 'utf8');

  return compiler.createLanguageService({
    getCompilationSettings: () => ({ ...options, ...changes }),
    getScriptFileNames: () => [...names.map(fixture), ...texts.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path)),
    getCurrentDirectory: () => __dirname,
    getDefaultLibFileName: compiler.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    realpath: ts.sys.realpath,
    readFile,
  });
}

import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { AtomsheetError } from '@atomsheet/core';
import { build, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild';
import { compileTags, TEXT_ENTRY } from './compile-tags';
import { readText, shortPath } from './files';
import { compileSheetFile, SHEET_FILE } from './sheet-module';

/** What an imported image or font gives here. Only the app's bundler knows its URL. */
export const UNKNOWN_URL = '__atomsheet_asset__';

export interface Evaluation {
  /** The exports of each file, by its short path. */
  readonly modules: ReadonlyMap<string, unknown>;
  /** Every file of the project that was read. */
  readonly inputs: readonly string[];
  /** The declaration files for the `.sheet.css` files among them. */
  readonly types: ReadonlyMap<string, string>;
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx|json)$/;

function loaderOf(extension: string): Loader {
  return extension.endsWith('ts')
    ? 'ts'
    : extension === 'tsx' || extension === 'json'
      ? extension
      : 'jsx';
}

function loadSources(root: string, inputs: string[], types: Map<string, string>): Plugin {
  return {
    name: 'atomsheet-sources',
    setup({ onLoad }) {
      onLoad({ filter: /./, namespace: 'file' }, ({ path: file }) => {
        const extension = SCRIPT.exec(file)?.[1];
        if (extension && file.includes(`${path.sep}node_modules${path.sep}`)) return;
        inputs.push(file);
        if (SHEET_FILE.test(file)) {
          const compiled = compileSheetFile(file, root);
          types.set(...compiled.types);
          return { contents: compiled.code };
        }
        if (!extension) return { contents: `export default "${UNKNOWN_URL}"` };

        const shown = shortPath(file, root);
        const source = readText(file, shown);
        // Compiled here, a mistake in a template gets its place in the file.
        const compiled =
          source.includes(TEXT_ENTRY) && extension !== 'json'
            ? compileTags(source, shown)
            : undefined;
        return { contents: compiled?.toString() ?? source, loader: loaderOf(extension) };
      });
    },
  };
}

function describe({ text, location, detail }: Message): string {
  if (detail instanceof AtomsheetError || !location) return text;
  return `${location.file}:${location.line}:${location.column + 1}: ${text}`;
}

/** Runs some modules, with all that they import, apart from any earlier run. */
export async function evaluate(
  files: readonly string[],
  root: string,
  alias: Readonly<Record<string, string>> = {},
): Promise<Evaluation> {
  const inputs: string[] = [];
  const types = new Map<string, string>();
  const entry = path.join(root, 'atomsheet-entry.js');
  const { outputFiles } = await build({
    stdin: {
      contents: `module.exports = [${files.map((file) => `() => require(${JSON.stringify(file)})`).join()}]`,
      resolveDir: root,
    },
    absWorkingDir: root,
    alias,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    jsx: 'automatic',
    define: {
      'import.meta.env': '{}',
      'import.meta.hot': 'undefined',
      'import.meta.url': JSON.stringify(pathToFileURL(entry)),
    },
    plugins: [loadSources(root, inputs, types)],
    logLevel: 'silent',
    write: false,
  }).catch((failure: BuildFailure) => {
    throw new AtomsheetError(failure.errors?.map(describe).sort().join('\n') ?? failure.message);
  });

  const module = { exports: [] as (() => unknown)[] };
  compileFunction(outputFiles[0]!.text, ['module', 'exports', 'require'])(
    module,
    module.exports,
    createRequire(entry),
  );

  const modules = new Map<string, unknown>();
  for (const [index, file] of files.entries()) {
    const shown = shortPath(file, root);
    try {
      modules.set(shown, module.exports[index]!());
    } catch (error) {
      const fix =
        error instanceof ReferenceError
          ? '. The build runs it in Node: keep browser code out of its top level.'
          : '';
      throw new AtomsheetError(`${shown}: ${(error as Error)?.message ?? error}${fix}`);
    }
  }
  return { modules, inputs, types };
}

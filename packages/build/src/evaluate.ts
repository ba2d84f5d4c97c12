import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { AtomsheetError } from '@atomsheet/core';
import { createWorld } from '@atomsheet/core/common';
import { build, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild';
import { compileTags, TEXT_ENTRY } from './compile-tags';
import { ENVIRONMENT, ENVIRONMENT_NAME, referencedTsconfig, withOwnPlace } from './environment';
import { UNKNOWN } from './extraction/unknown';
import { readText, shortPath } from './files';
import type { Inputs } from './inputs';
import { type CompiledSheet, compileSheetFile, SHEET_FILE } from './sheet-module';

interface Setting {
  readonly root: string;
  readonly alias?: Readonly<Record<string, string>> | undefined;
  readonly isConfig?: boolean;
  readonly inputs: Inputs;
}

export interface Evaluation {
  /** The exports of each file, by its short path. */
  readonly modules: ReadonlyMap<string, unknown>;
  /** The declaration files for the `.sheet.css` files among them. */
  readonly types: ReadonlyMap<string, string>;
  /** What those files are warned of. */
  readonly warnings: readonly string[];
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx|json)$/;

function loaderOf(extension: string): Loader {
  return extension.endsWith('ts')
    ? 'ts'
    : extension === 'tsx' || extension === 'json'
      ? extension
      : 'jsx';
}

function loadSources({ root, inputs, isConfig = false }: Setting, sheets: CompiledSheet[]): Plugin {
  return {
    name: 'atomsheet-sources',
    setup({ onLoad }) {
      onLoad({ filter: /./, namespace: 'file' }, ({ path: file }) => {
        const extension = SCRIPT.exec(file)?.[1];
        if (extension && file.includes(`${path.sep}node_modules${path.sep}`)) return;
        inputs.add(file);
        if (SHEET_FILE.test(file)) {
          const compiled = compileSheetFile(file, root);
          sheets.push(compiled);
          return { contents: compiled.code };
        }
        if (!extension) return { contents: `export default "${UNKNOWN}"` };

        const shown = shortPath(file, root);
        const source = readText(file, shown);
        // Compiled here, a mistake in a template gets its place in the file.
        const compiled =
          source.includes(TEXT_ENTRY) && extension !== 'json'
            ? compileTags(source, shown)
            : undefined;
        const code = compiled?.toString() ?? source;
        return {
          contents: extension === 'json' ? code : withOwnPlace(code, file, isConfig),
          loader: loaderOf(extension),
        };
      });
    },
  };
}

function describe({ text, location, detail }: Message): string {
  if (detail instanceof AtomsheetError || !location) return text;
  const fix = text.startsWith('Could not resolve')
    ? '. If that is an alias, give it in the `alias` option.'
    : '';
  return `${location.file}:${location.line}:${location.column + 1}: ${text}${fix}`;
}

/** Runs some modules, with all that they import, apart from any earlier run. */
export async function evaluate(files: readonly string[], setting: Setting): Promise<Evaluation> {
  const { root, alias, inputs } = setting;
  const sheets: CompiledSheet[] = [];
  const entry = path.join(root, 'atomsheet-entry.js');
  const { outputFiles } = await build({
    stdin: {
      contents: `module.exports = [${files.map((file) => `() => require(${JSON.stringify(file)})`).join()}]`,
      resolveDir: root,
    },
    absWorkingDir: root,
    alias,
    tsconfig: referencedTsconfig(root, inputs),
    bundle: true,
    platform: 'node',
    format: 'cjs',
    jsx: 'automatic',
    define: {
      'import.meta.env': '{}',
      'import.meta.hot': 'undefined',
      'import.meta.url': JSON.stringify(pathToFileURL(entry)),
    },
    plugins: [loadSources(setting, sheets)],
    logLevel: 'silent',
    write: false,
  }).catch((failure: BuildFailure) => {
    throw new AtomsheetError(failure.errors?.map(describe).sort().join('\n') ?? failure.message);
  });

  const module = { exports: [] as (() => unknown)[] };
  compileFunction(outputFiles[0]!.text, ['module', 'exports', 'require', ENVIRONMENT_NAME])(
    module,
    module.exports,
    createRequire(entry),
    ENVIRONMENT,
  );

  const apart = createWorld();
  const modules = new Map<string, unknown>();
  for (const [index, file] of files.entries()) {
    const shown = shortPath(file, root);
    try {
      modules.set(shown, apart(module.exports[index]!));
    } catch (error) {
      const fix =
        error instanceof ReferenceError
          ? '. The build runs it in Node: keep browser code out of its top level.'
          : '';
      throw new AtomsheetError(`${shown}: ${(error as Error)?.message ?? error}${fix}`);
    }
  }
  // esbuild loads files in no fixed order.
  sheets.sort((a, b) => (a.types[0] < b.types[0] ? -1 : 1));
  return {
    modules,
    types: new Map(sheets.map(({ types }) => types)),
    warnings: sheets.flatMap(({ warnings }) => warnings),
  };
}

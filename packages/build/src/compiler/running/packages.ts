import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { cached, createWorld } from '@atomsheet/core/common';
import { build, type BuildOptions, buildSync } from 'esbuild';
import { BROWSER_GLOBALS } from './globals';
import { attempt, type Watch } from './obstacle';

export type Exports = Readonly<Record<string, unknown>>;

/** Loads the code that definitions import from packages, afresh for each build. */
export interface Packages {
  /** An entry point of Atomsheet. */
  entry(name: string): Exports;
  file(file: string): Exports;
}

const ENTRIES = [
  'atomsheet',
  'atomsheet/react',
  'atomsheet/rtl',
  'atomsheet/text',
  'atomsheet/text/runtime',
];

/** All of React that it takes to define components. */
const REACT = {
  forwardRef: (render: unknown): object => ({ render }),
  memo: (type: unknown): object => ({ type }),
  createContext: (): object => ({}),
};

const OPTIONS = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  mainFields: ['module', 'main'],
  logLevel: 'silent',
  write: false,
} satisfies BuildOptions;

/** The app imports Atomsheet from one of `folders`. Its development build runs, for the checks that it has. */
export async function loadPackages(
  folders: readonly string[],
  watch: Watch,
  warn: (message: string) => void,
): Promise<Packages> {
  const hasPackage = (each: string): unknown =>
    attempt(() => createRequire(path.join(each, 'index.js')).resolve('atomsheet'));
  const folder = folders.find(hasPackage) ?? folders[0]!;
  const loaders = ENTRIES.map((name) => `'${name}': () => require('${name}')`);
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents: `module.exports = { ${loaders.join()} }`, resolveDir: folder },
    define: { 'process.env.NODE_ENV': '"development"' },
    external: ['react'],
  });
  const apart = createWorld();
  const requireOther = createRequire(path.join(folder, 'index.js'));

  function load(name: string): unknown {
    if (name === 'react') return REACT;
    return /^atomsheet(?:\/|$)/.test(name) ? entry(name) : requireOther(name);
  }

  function run(code: string, scope: object): Exports {
    const module = { exports: {} };
    const parameters = ['module', 'exports', 'require'];
    compileFunction(code, parameters, { contextExtensions: [scope] })(module, module.exports, load);
    return module.exports;
  }

  const entries = run(outputFiles[0]!.text, { console: { warn, error: warn } });
  function entry(name: string): Exports {
    const loader = entries[name] as (() => Exports) | undefined;
    return loader ? apart(loader) : watch.stop(`It uses ${name}, which a build does not run.`);
  }

  const files = new Map<string, Exports>();
  function loadFile(file: string): Exports {
    const browser = {};
    const name =
      /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1] ?? path.basename(file);
    if (name === 'react') return { ...REACT, default: REACT };
    for (const each of BROWSER_GLOBALS) {
      const get = (): never => watch.stop(`It uses ${name}, which reads ${each}.`);
      Object.defineProperty(browser, each, { get });
    }
    const { outputFiles: [output] = [] } = buildSync({
      ...OPTIONS,
      stdin: {
        contents: `import * as all from ${JSON.stringify(file)}; export default all`,
        resolveDir: folder,
      },
      define: { 'process.env.NODE_ENV': '"production"' },
      external: ['react', 'atomsheet'],
      loader: { '.css': 'empty' },
      outfile: 'package.js',
    });
    return run(output!.text, browser).default as Exports;
  }

  return { entry, file: (file) => cached(files, file, loadFile) };
}

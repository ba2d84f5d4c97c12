import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { compileTags } from '../../packages/build/src/compile-tags';
import { compileProgram } from '../../packages/build/src/compiler/compile';
import { applyEdits } from '../../packages/build/src/compiler/output/editor';
import { compileSheetFile } from '../../packages/build/src/sheet-module';
import { createFolder, ROOT } from '../support/package';

/** A folder of sources, in which `atomsheet` is the repository's source. */
export function createProject(files) {
  const root = createFolder({
    'package.json': '{ "name": "app" }',
    'tsconfig.json': JSON.stringify({
      extends: path.join(ROOT, 'tsconfig.json'),
      include: ['**/*'],
    }),
    ...files,
  });
  fs.mkdirSync(path.join(root, 'node_modules'), { recursive: true });
  for (const name of ['react', 'react-dom']) {
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(root, 'node_modules', name));
  }
  return fs.realpathSync(root);
}

function loadSources(root, edits) {
  return {
    name: 'sources',
    setup({ onLoad }) {
      onLoad({ filter: /\.(?:[jt]sx?|css)$/ }, ({ path: file }) => {
        if (!file.startsWith(root)) return;
        const isSheet = file.endsWith('.css');
        const source = isSheet ? compileSheetFile(file, root).code : fs.readFileSync(file, 'utf8');
        const code = edits[file] ? applyEdits(source, edits[file]).toString() : source;
        const contents = compileTags(code, file)?.toString() ?? code;
        return { contents, loader: file.endsWith('.ts') ? 'ts' : 'tsx' };
      });
    },
  };
}

/**
 * Compiles some files. `bundle` gives a production script whose exports land on `app`, and `load` runs
 * one in Node. Both take `{ isInterpreted }`.
 */
export async function compileApp(files, options = {}) {
  const root = createProject(files);
  const compilation = await compileProgram({ root, inputs: new Set(), ...options });

  async function bundle(entry, { isInterpreted = false, ...others } = {}) {
    const { outputFiles } = await build({
      entryPoints: [path.join(root, entry)],
      tsconfig: path.join(ROOT, 'tsconfig.json'),
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [loadSources(root, isInterpreted ? {} : compilation.edits)],
      loader: { '.png': 'dataurl' },
      jsx: 'automatic',
      bundle: true,
      globalName: 'app',
      write: false,
      logLevel: 'silent',
      ...others,
    });
    return outputFiles[0].text;
  }

  async function load(entry, others = {}) {
    const code = await bundle(entry, { platform: 'node', format: 'iife', ...others });
    // Each app has a `globalThis` of its own, and so shares nothing with the last.
    return new Function('require', 'globalThis', `${code}; return app;`)(require, {});
  }

  const left = compilation.summary.split('Left to the interpreter:\n')[1]?.split('\n') ?? [];
  return { ...compilation, root, left: left.map((line) => line.trim()), bundle, load };
}

/** Whether a script holds the parser. */
export const hasParser = (script) => script.includes('function parseSheet(');

import fs from 'node:fs';
import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';
import type { UnpluginOptions } from 'unplugin';
import { type Compilation, type CompileOptions, compileProgram } from './compiler/compile';
import { applyEdits, hashOfSource } from './compiler/output/editor';
import { emitInEsbuild } from './extract-plugin';
import type { Host } from './plugins';
import { SUFFIX } from './sheet-plugin';
import { viteCssPlugins } from './vite-css';

export function compilePlugins(
  host: Host,
  options: Omit<CompileOptions, 'root' | 'inputs'>,
  out: string,
): UnpluginOptions[] {
  const cssId = `/@atomsheet/compiled/${path.basename(out)}`;
  let pending: Promise<Compilation> | undefined;
  let latest: Compilation | undefined;
  async function compile(): Promise<Compilation> {
    latest = await compileProgram({ ...options, root: host.root, inputs: new Set() });
    for (const warning of latest.warnings) console.warn(warning);
    console.log(latest.summary);
    return latest;
  }
  const read = (): Promise<Compilation> => (pending ??= compile());
  const plugin: UnpluginOptions = {
    name: 'atomsheet:compile',
    enforce: 'pre',
    esbuild: { setup: (esbuild) => emitInEsbuild(esbuild, out, () => latest?.css) },
    buildStart: () => void (pending = undefined),
    resolveId: (id) => (id === cssId ? id : undefined),
    load: { filter: { id: /^\/@atomsheet\/compiled\// }, handler: () => '' },
    transform: {
      filter: { id: /\.(?:[cm]?[jt]sx?|vue|sheet\.css)(?:\?|$)/i },
      async handler(code, id) {
        if (host.isServing) return;
        const file = id.replace(host.mark, '').replace(SUFFIX, '').replace(/\?.*/, '');
        const { edits } = await read();
        const own = edits[file] ?? (fs.existsSync(file) ? edits[fs.realpathSync(file)] : undefined);
        if (!own) return;
        if (own.sourceHash !== hashOfSource(code)) {
          if (id.includes('?')) return;
          throw new AtomsheetError(`${file} was changed by another plugin. Put Atomsheet's first.`);
        }
        const output = applyEdits(code, own, host.isVite ? [cssId] : []);
        return {
          code: output.toString(),
          map: output.generateMap({ source: id, includeContent: true, hires: 'boundary' }),
        };
      },
    },
  };
  return host.isVite
    ? [plugin, ...viteCssPlugins(host, { id: cssId, read: async () => (await read()).css })]
    : [plugin];
}

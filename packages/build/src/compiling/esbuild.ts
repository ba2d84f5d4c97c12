import fs from 'node:fs';
import path from 'node:path';
import type { BuildOptions, Metafile, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import type { UnpluginOptions } from 'unplugin';
import { compileTags, TEXT_ENTRY } from '../compile-tags';
import { emitInEsbuild } from '../extract-plugin';
import { shortPath } from '../files';
import { type Host, newWarnings, withMap } from '../plugins';
import { SHEET_FILE } from '../sheet-module';
import type { Project, Session } from './session';

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const QUIET_LEVELS: readonly unknown[] = ['warning', 'error', 'silent'];

function projectOf(root: string, folder: string, options: BuildOptions): Project {
  const { alias = {}, outdir, outfile } = options;
  return {
    root,
    extensions: options.resolveExtensions,
    conditions: options.conditions,
    aliases: Object.entries(alias).map(([find, to]) => ({
      find,
      replacement: to.startsWith('.') ? path.resolve(folder, to) : to,
    })),
    outputs: [outdir ?? outfile ?? []].flat().map((output) => path.resolve(folder, output)),
  };
}

/** esbuild takes one result for a file, with one source map. So this compiles its CSS text too. */
function loadEdited(host: Host, session: Session, file: string): OnLoadResult | undefined {
  const edits = session.editsOf(file)?.edits;
  if (!edits) return;
  const source = fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  const output = session.edit(source, file)!;
  if (source.includes(TEXT_ENTRY)) compileTags(source, shortPath(file, host.root), output, edits);
  const { code, map } = withMap(output, path.basename(file));
  return { contents: `${code}\n//# sourceMappingURL=${map.toUrl()}`, loader: 'default' };
}

function setUp(host: Host, session: Session, out: string, build: PluginBuild): void {
  const options = build.initialOptions;
  if (/^(["'`])development\1$/.test(options.define?.['process.env.NODE_ENV'] ?? '')) return;
  const folder = options.absWorkingDir ?? process.cwd();
  if (!host.isRootGiven) host.root = folder;
  const loaded = new Set<string>();

  /** A file that another plugin loads keeps its definitions, which the compiled rest cannot serve. */
  function findMissed({ inputs }: Metafile): PartialMessage[] {
    return Object.keys(inputs)
      .map((name) => path.resolve(folder, name.replace(/^[\w-]{2,}:/, '')))
      .filter((file) => !file.includes('?') && !SHEET_FILE.test(file) && !loaded.has(file))
      .filter((file) => session.editsOf(file))
      .map((file) => ({
        text: `Another plugin loads ${shortPath(file, host.root)}, so it cannot be compiled. List Atomsheet's plugin first, or leave the file out of "include".`,
      }));
  }

  options.metafile = true;
  build.onStart(async () => {
    loaded.clear();
    host.warned.clear();
    try {
      const { warnings, summary } = await session.run(projectOf(host.root, folder, options));
      if (!QUIET_LEVELS.includes(options.logLevel)) process.stderr.write(`${summary}\n`);
      return { warnings: newWarnings(host, warnings).map((text) => ({ text })) };
    } catch (error) {
      return { errors: [{ text: (error as Error).message, detail: error }] };
    }
  });
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path: file, with: attributes }) => {
    // `onStart` cannot name files to watch, so the first script does.
    const watchFiles = loaded.size ? [] : [...session.inputs];
    loaded.add(file);
    return { ...(!attributes.type && loadEdited(host, session, file)), watchFiles };
  });

  let missed: PartialMessage[] = [];
  build.onEnd(({ metafile }) => ({ errors: (missed = metafile ? findMissed(metafile) : []) }));
  emitInEsbuild(build, out, () => (missed.length ? undefined : session.compilation?.css));
}

export function compileInEsbuild(host: Host, session: Session, out: string): UnpluginOptions[] {
  return [
    { name: 'atomsheet:compile', esbuild: { setup: (build) => setUp(host, session, out, build) } },
  ];
}

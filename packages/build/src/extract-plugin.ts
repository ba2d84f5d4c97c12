import fs from 'node:fs';
import path from 'node:path';
import type { PluginBuild } from 'esbuild';
import type { UnpluginOptions, WebpackCompiler } from 'unplugin';
import { buildBundle, type Built, printCss, printManifest } from './bundle';
import { writeFiles } from './files';
import type { Bundle } from './options';
import { type Host, newWarnings } from './plugins';
import { alsoUpdate, SUFFIX } from './sheet-plugin';
import { printPlacement, viteCssPlugins } from './vite-css';

interface ViteServer<Module> {
  readonly watcher: { on(event: string, listener: (file: string) => void): unknown };
  readonly moduleGraph: { getModuleById(id: string): Module | undefined };
  reloadModule(module: Module): Promise<void>;
}

/** Puts the CSS beside esbuild's own output, on disk or in memory. */
export function emitInEsbuild(
  { initialOptions, onEnd }: PluginBuild,
  name: string,
  read: () => string | undefined,
): void {
  const { outdir, outfile, absWorkingDir = '' } = initialOptions;
  const file = path.resolve(absWorkingDir, outdir ?? path.dirname(outfile ?? ''), name);
  onEnd(({ errors, outputFiles }) => {
    const text = errors.length ? undefined : read();
    if (text === undefined) return;
    if (outputFiles) outputFiles.push({ path: file, text, contents: Buffer.from(text), hash: '' });
    else writeFiles(new Map([[file, text]]));
  });
}

interface WebpackCompilation {
  readonly hooks: { processAssets: { tap(name: string, run: () => void): void } };
  getAsset(name: string): { source: unknown } | undefined;
  updateAsset(name: string, source: unknown, info: object): void;
}

/** webpack's minifiers skip a file that is marked as minified. */
function keepFromMinifiers(compiler: WebpackCompiler, name: string): void {
  compiler.hooks.thisCompilation.tap('atomsheet', (compilation: WebpackCompilation) => {
    compilation.hooks.processAssets.tap('atomsheet', () => {
      const asset = compilation.getAsset(name);
      if (asset) compilation.updateAsset(name, asset.source, { minimized: true });
    });
  });
}

/**
 * A page that is open never inserts a rule that it once had from the file, so old rules must stay.
 * But the root's tokens apply with no class, so their old values must go.
 */
function outlastsEdits([name, css]: readonly [string, string]): boolean {
  return css.includes(name) || !css.includes(':where(:root');
}

/** Serves the import of `id`: the manifest, and in Vite the CSS. Other bundlers get a file. */
export function extractPlugins(host: Host, bundle: Bundle, id: string): UnpluginOptions[] {
  const name = `${id.replace(/\W/g, '-')}${SUFFIX}`;
  const manifestId = host.mark ? host.mark + name : path.resolve(host.root, name);
  const cssId = `/@${id}/${path.basename(bundle.out)}`;
  const escaped = [manifestId, cssId].map((each) => each.replace(/[^\w\0]/g, '\\$&'));
  const inputs = new Set<string>();
  let pending: Promise<Built> | undefined;
  let latest: Built | undefined;
  let isInEsbuild = false;

  async function build(): Promise<Built> {
    const built = await buildBundle(bundle, host.root, inputs);
    writeFiles(built.types);
    const kept = host.isServing && latest ? [...latest.unordered].filter(outlastsEdits) : [];
    return (latest = { ...built, unordered: new Map([...kept, ...built.unordered]) });
  }

  /** A file that comes or goes may be one that the patterns match. */
  function configureServer<Module>(server: ViteServer<Module>): void {
    function refresh(file: string): void {
      if (!/(?<!\.d)\.[cm]?[jt]sx?$|\.sheet\.css$/i.test(file)) return;
      pending = undefined;
      for (const module of [manifestId, cssId].map((each) =>
        server.moduleGraph.getModuleById(each),
      )) {
        if (module) void server.reloadModule(module);
      }
    }
    for (const event of ['add', 'unlink']) server.watcher.on(event, refresh);
  }

  const plugin: UnpluginOptions = {
    name: 'atomsheet:extract',
    enforce: 'pre',
    vite: { ...alsoUpdate(() => manifestId), configureServer },
    esbuild: {
      setup(esbuild: PluginBuild) {
        isInEsbuild = true;
        emitInEsbuild(esbuild, bundle.out, () => pending && latest && printCss(latest));
      },
    },
    webpack: (compiler) => keepFromMinifiers(compiler, bundle.out),
    buildStart: () => void (pending = undefined),
    watchChange: () => void (pending = undefined),
    resolveId(source, importer) {
      if (source === manifestId || source === cssId) return source;
      // The manifest itself imports the real module.
      if (source === id && !importer?.endsWith(SUFFIX)) return manifestId;
    },
    load: {
      filter: { id: new RegExp(`^(?:${escaped.join('|')})(?:\\?|$)`) },
      async handler(loaded) {
        // Even a build that fails must run again when its files change.
        const built = await (pending ??= build()).finally(() => {
          for (const file of inputs) if (fs.existsSync(file)) this.addWatchFile(file);
        });
        for (const warning of newWarnings(host, built.warnings)) this.warn(warning);
        if (loaded !== manifestId) return '';
        if (host.isVite) {
          const placement = host.isServing ? printPlacement(cssId) : '';
          return `import ${JSON.stringify(cssId)};\n${printManifest(built)}${placement}`;
        }
        if (!isInEsbuild)
          this.emitFile({ type: 'asset', fileName: bundle.out, source: printCss(built) });
        return printManifest(built);
      },
    },
  };
  const read = async (): Promise<string> => printCss(await (pending ??= build()));
  return host.isVite ? [plugin, ...viteCssPlugins(host, { id: cssId, read })] : [plugin];
}

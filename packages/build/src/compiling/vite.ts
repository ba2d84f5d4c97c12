import path from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { Alias } from '../compiler/program/resolve';
import type { CompileSettings } from '../options';
import type { Host } from '../plugins';
import { sheetFileOf } from '../sheet-plugin';
import { type Chunk, type ModuleGraph, viteLinkPlugin } from '../vite-css';
import { rollupStage } from './rollup-stage';
import type { Project, Session } from './session';

interface Environment {
  readonly build: { readonly outDir: string };
}

interface ViteConfig extends Environment {
  readonly root: string;
  readonly mode: string;
  readonly publicDir: string;
  readonly resolve: { readonly alias: readonly Alias[] };
  readonly environments?: Readonly<Record<string, Environment>>;
  readonly logger: { info(message: string): void };
}

/** The packages that some patterns name. */
function packagesIn(include: CompileSettings['include'] = []): string[] {
  return [include]
    .flat()
    .flatMap((pattern) => /^(?!!).*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(pattern)?.[1] ?? []);
}

export function compileInVite(
  host: Host,
  session: Session,
  { include, out }: CompileSettings,
): UnpluginOptions[] {
  let config: ViteConfig;

  function projectOf(): Project | undefined {
    if (host.isServing || host.isDevelopment || config.mode === 'development') return;
    const environments = [config, ...Object.values(config.environments ?? {})];
    const folders = [config.publicDir, ...environments.map(({ build }) => build.outDir)];
    return {
      root: host.root,
      aliases: config.resolve.alias,
      outputs: folders.filter(Boolean).map((folder) => path.resolve(config.root, folder)),
    };
  }

  /** A page links the file from the start, even if only its lazy chunks have styles. */
  function isLinkedBy(
    { isEntry, facadeModuleId, moduleIds = [] }: Chunk,
    graph: ModuleGraph,
  ): boolean {
    if (!isEntry || !session.compilation || host.isLibrary) return false;
    const reached = new Set(facadeModuleId ? [facadeModuleId] : moduleIds);
    for (const id of reached) {
      if (session.editsOf(sheetFileOf(host, id) ?? id)) return true;
      const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {};
      for (const next of [...importedIds, ...dynamicallyImportedIds]) reached.add(next);
    }
    return false;
  }

  return [
    {
      name: 'atomsheet:compile',
      vite: {
        ...rollupStage(host, session, {
          projectOf,
          print: (summary) => config.logger.info(summary),
        }),
        apply: 'build',
        // A server must run the same form of a dependency as the client.
        config: () => ({ ssr: { noExternal: packagesIn(include) } }),
        configResolved: (resolved: ViteConfig) => void (config = resolved),
      },
      buildEnd() {
        const source = host.isLibrary && session.compilation?.css;
        if (source) this.emitFile({ type: 'asset', fileName: out, source });
      },
    },
    viteLinkPlugin({
      name: path.basename(out),
      read: async () => session.compilation!.css,
      isLinkedBy,
    }),
  ];
}

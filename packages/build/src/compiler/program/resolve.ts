import fs from 'node:fs';
import path from 'node:path';
import { type BuildContext, context, type Plugin, type PluginBuild } from 'esbuild';
import { referencedTsconfig } from '../../environment';
import type { Inputs } from '../../inputs';

/** An import alias, as bundlers take them. A string stands for a whole specifier, or its first folders. */
export interface Alias {
  readonly find: string | RegExp;
  readonly replacement: string;
}

/** How the bundler finds files. */
export interface Resolving {
  readonly aliases?: readonly Alias[] | undefined;
  readonly extensions?: readonly string[] | undefined;
  readonly conditions?: string[] | undefined;
  /** Asks the bundler itself, with its plugins. */
  readonly resolve?:
    ((source: string, importer: string) => Promise<string | undefined>) | undefined;
}

export interface Resolver {
  /** The real path of the file that an import names, if it can be found. */
  resolve(source: string, folder: string): Promise<string | undefined>;
  /** Whether a browser gets another file than a server. */
  differsInBrowser(source: string, folder: string): Promise<boolean>;
  close(): Promise<void>;
}

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.json'];

function applyAliases(source: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string'
      ? `${source}/`.startsWith(find.replace(/\/?$/, '/'))
      : find.test(source),
  );
  return alias ? source.replace(alias.find, alias.replacement) : source;
}

/** esbuild would list the whole folder for each import, which is slow in a large one. */
function findFile(stem: string, extensions: readonly string[] = []): string | undefined {
  const found = ['', ...extensions, ...EXTENSIONS].find((extension) =>
    fs.statSync(stem + extension, { throwIfNoEntry: false })?.isFile(),
  );
  return found === undefined ? undefined : fs.realpathSync.native(stem + found);
}

export async function createResolver(
  root: string,
  { aliases = [], extensions, conditions }: Resolving,
  inputs: Inputs,
): Promise<Resolver> {
  const tsconfig = referencedTsconfig(root, inputs);
  const sessions: BuildContext[] = [];
  async function startFor(platform: 'node' | 'browser'): Promise<PluginBuild> {
    let started: PluginBuild;
    const plugins: Plugin[] = [
      { name: 'atomsheet-resolver', setup: (build) => void (started = build) },
    ];
    const mainFields = [...(platform === 'browser' ? [platform] : []), 'module', 'main'];
    sessions.push(
      await context({
        absWorkingDir: root,
        tsconfig,
        mainFields,
        conditions,
        platform,
        logLevel: 'silent',
        plugins,
      }),
    );
    return started!;
  }
  const [esbuild, browser] = [await startFor('node'), await startFor('browser')];
  const differences = new Map<string, boolean>();
  const known = new Map<string, Promise<string | undefined>>();

  async function find(given: string, folder: string): Promise<string | undefined> {
    const source = applyAliases(given, aliases);
    const resolveDir = source === given ? folder : root;
    const isPath = source.startsWith('.') || path.isAbsolute(source);
    const beside = isPath && findFile(path.resolve(resolveDir, source), extensions);
    if (beside) return beside;
    const found = await esbuild.resolve(source, { resolveDir, kind: 'import-statement' });
    if (found.path && !found.external && !found.suffix) return found.path;
    // Vite takes such a path from its root.
    return source.startsWith('/') ? findFile(path.join(root, source)) : undefined;
  }

  return {
    resolve(source, folder) {
      const key = `${folder}\0${source}`;
      if (!known.has(key)) known.set(key, find(source, folder));
      return known.get(key)!;
    },
    async differsInBrowser(source, resolveDir) {
      if (!differences.has(source)) {
        const options = { resolveDir, kind: 'import-statement' } as const;
        const [one, other] = await Promise.all(
          [esbuild, browser].map((each) => each.resolve(source, options)),
        );
        differences.set(source, one!.path !== other!.path);
      }
      return differences.get(source)!;
    },
    close: async () => void (await Promise.all(sessions.map((each) => each.dispose()))),
  };
}

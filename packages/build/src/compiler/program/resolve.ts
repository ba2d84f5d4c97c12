import fs from 'node:fs';
import path from 'node:path';
import { context, type PluginBuild } from 'esbuild';
import { referencedTsconfig } from '../../environment';
import type { Inputs } from '../../inputs';

/** An import alias, as bundlers take them. A string stands for a whole specifier, or its first folders. */
export interface Alias {
  readonly find: string | RegExp;
  readonly replacement: string;
}

export interface Resolver {
  /** The real path of the file that an import names, if it can be found. */
  resolve(source: string, folder: string): Promise<string | undefined>;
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
function findFile(stem: string): string | undefined {
  const found = ['', ...EXTENSIONS].find((extension) =>
    fs.statSync(stem + extension, { throwIfNoEntry: false })?.isFile(),
  );
  return found === undefined ? undefined : fs.realpathSync.native(stem + found);
}

export async function createResolver(
  root: string,
  aliases: readonly Alias[],
  inputs: Inputs,
): Promise<Resolver> {
  let esbuild: PluginBuild;
  const session = await context({
    absWorkingDir: root,
    tsconfig: referencedTsconfig(root, inputs),
    mainFields: ['module', 'main'],
    platform: 'node',
    logLevel: 'silent',
    plugins: [{ name: 'atomsheet-resolver', setup: (build) => void (esbuild = build) }],
  });
  const known = new Map<string, Promise<string | undefined>>();

  async function find(given: string, folder: string): Promise<string | undefined> {
    const source = applyAliases(given, aliases);
    const resolveDir = source === given ? folder : root;
    const isPath = source.startsWith('.') || path.isAbsolute(source);
    const beside = isPath && findFile(path.resolve(resolveDir, source));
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
    close: () => session.dispose(),
  };
}

import path from 'node:path';
import type { PluginBuild } from 'esbuild';
import type { UnpluginOptions } from 'unplugin';
import { shortPath, writeFiles } from './files';
import { type Host, newWarnings } from './plugins';
import { compileSheetFile, SHEET_FILE } from './sheet-module';
import { redirectImports } from './webpack-imports';

/** The suffix keeps a bundler's own CSS handling away from the module. */
const SHEET_MODULE = /\.sheet\.css\.atomsheet\.js$/i;
export const SUFFIX = '.atomsheet.js';

interface HotUpdate<Module> {
  readonly file: string;
  readonly modules: Module[];
  readonly server: { moduleGraph: { getModuleById(id: string): Module | undefined } };
}

/** Vite takes a `.sheet.css` file for plain CSS, and would not update the JavaScript made from it. */
export function alsoUpdate(idOf: (file: string) => string): UnpluginOptions['vite'] {
  return {
    handleHotUpdate<Module>({ file, modules, server }: HotUpdate<Module>) {
      const module = SHEET_FILE.test(file) && server.moduleGraph.getModuleById(idOf(file));
      return module ? [...modules, module] : undefined;
    },
  };
}

/** The `.sheet.css` file from which a module is made, if it is. */
export function sheetFileOf({ root, mark }: Host, id: string): string | undefined {
  return SHEET_MODULE.test(id)
    ? path.resolve(root, id.slice(mark.length, -SUFFIX.length))
    : undefined;
}

/** Compiles a file, and writes its types beside it. */
function loadSheet(host: Host, file: string): { code: string; warnings: string[] } {
  const { code, types, warnings } = compileSheetFile(file, host.root);
  writeFiles(new Map([types]));
  return { code: host.session?.editSheet(file) ?? code, warnings: newWarnings(host, warnings) };
}

/** Whether the bundler has to find a file: its import is an alias, or names a package. */
function isAliased(id: string): boolean {
  return SHEET_FILE.test(id) && !id.startsWith('.') && !path.isAbsolute(id);
}

/** What Rollup and Vite give to `resolveId`. */
interface RollupResolver {
  resolve?(id: string, importer: string): Promise<{ id: string } | null>;
}

export function sheetPlugin(host: Host): UnpluginOptions {
  // Bundlers make names from ids, and a compiled build is the same in any folder.
  const moduleIdOf = (file: string): string =>
    host.mark +
    (host.session?.compilation ? shortPath(file, host.root) : path.resolve(file)) +
    SUFFIX;
  return {
    name: 'atomsheet:sheets',
    enforce: 'pre',
    vite: alsoUpdate(moduleIdOf),
    // webpack follows an alias only after the plugin has seen the import, so it is followed beforehand.
    webpack: (compiler) => redirectImports(compiler, isAliased, (file) => file),
    async resolveId(id, importer) {
      if (SHEET_MODULE.test(id)) return id;
      if (!SHEET_FILE.test(id) || !importer) return;
      if (!isAliased(id)) return moduleIdOf(path.resolve(path.dirname(importer), id));
      const found = (await (this as RollupResolver).resolve?.(id, importer))?.id;
      return found && SHEET_FILE.test(found) && path.isAbsolute(found) ? moduleIdOf(found) : found;
    },
    load: {
      filter: { id: SHEET_MODULE },
      handler(id) {
        const file = sheetFileOf(host, id)!;
        this.addWatchFile(file);
        const { code, warnings } = loadSheet(host, file);
        for (const warning of warnings) this.warn(warning);
        return code;
      },
    },
  };
}

/** esbuild lets a plugin load a CSS file as a script, however its import is resolved. */
export function esbuildSheetPlugin(host: Host): UnpluginOptions {
  return {
    name: 'atomsheet:sheets',
    esbuild: {
      setup({ onLoad }: PluginBuild) {
        onLoad({ filter: SHEET_FILE, namespace: 'file' }, ({ path: file }) => {
          const { code, warnings } = loadSheet(host, file);
          return { contents: code, loader: 'js', warnings: warnings.map((text) => ({ text })) };
        });
      },
    },
  };
}

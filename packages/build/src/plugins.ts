import path from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { compileTags, TEXT_ENTRY } from './compile-tags';
import { shortPath, writeFiles } from './files';
import { compileSheetFile, SHEET_FILE } from './sheet-module';

/** What is known of the build only once the bundler has read its configuration. */
export interface Host {
  root: string;
  readonly isVite: boolean;
  /** Starts the id of a generated module. esbuild needs a path in a real folder instead. */
  readonly mark: string;
  isServing: boolean;
}

/** Compiles css`…` away. A Vue file is JavaScript only after its own plugin has run. */
export function textPlugin(host: Host, enforce: 'pre' | 'post'): UnpluginOptions {
  return {
    name: `atomsheet:text-${enforce}`,
    enforce,
    transform: {
      filter: {
        id: enforce === 'pre' ? /\.[cm]?[jt]sx?(?:\?|$)/ : /\.vue(?:\?(?!.*type=style)|$)/,
        code: TEXT_ENTRY,
      },
      handler(code, id) {
        const output = compileTags(code, shortPath(id.replace(/\?.*/, ''), host.root));
        return (
          output && {
            code: output.toString(),
            map: output.generateMap({ source: id, includeContent: true, hires: 'boundary' }),
          }
        );
      },
    },
  };
}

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

export function sheetPlugin(host: Host): UnpluginOptions {
  return {
    vite: alsoUpdate((file) => host.mark + path.resolve(file) + SUFFIX),
    name: 'atomsheet:sheets',
    enforce: 'pre',
    resolveId(id, importer) {
      if (SHEET_MODULE.test(id)) return id;
      if (!SHEET_FILE.test(id) || !importer || !(id.startsWith('.') || path.isAbsolute(id))) return;
      return host.mark + path.resolve(path.dirname(importer), id) + SUFFIX;
    },
    load: {
      filter: { id: SHEET_MODULE },
      handler(id) {
        const file = id.slice(host.mark.length, -SUFFIX.length);
        this.addWatchFile(file);
        const { code, types } = compileSheetFile(file, host.root);
        writeFiles(new Map([types]));
        return code;
      },
    },
  };
}

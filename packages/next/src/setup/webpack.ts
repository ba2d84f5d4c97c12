import { redirectImports, type WebpackCompiler } from '@atomsheet/build/internal';
import { hash } from '@atomsheet/core/common';
import { type LoaderUse, NEXT_DOCUMENT } from '../plan';
import type { NextConfig, WebpackConfig } from './next-config';

const SHEET_REQUEST = /^[^!]*\.sheet\.css$/i;
const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.(?:[cm]?[jt]s|[jt]sx)$/;
const SHEET_MODULE = /\.sheet\.css\.js$/i;

/**
 * Makes a `.sheet.css` file pass for a script. The new name picks webpack's rules, and the fragment
 * keeps Next from listing the module among a page's style sheets.
 */
const SHEET_PLUGIN = {
  apply: (compiler: WebpackCompiler): void =>
    redirectImports(
      compiler,
      (request) => SHEET_REQUEST.test(request),
      (file) => `${file}.js!=!${file}#sheet`,
    ),
};

/** Runs the loader on `files`, on `.sheet.css` files, and on the app's modules, which may have css tags. */
export function withWebpack(
  config: NextConfig,
  use: LoaderUse,
  files: readonly string[],
): NextConfig {
  const named = new Set(files);
  const planned = use.options.planFile ? [(file: string) => named.has(file), NEXT_DOCUMENT] : [];

  function webpack(given: WebpackConfig, context: unknown): WebpackConfig {
    const changed = config.webpack?.(given, context) ?? given;
    // The last of the first loaders sees the source that the compiler saw.
    changed.module.rules.push({
      enforce: 'pre',
      test: [OWN_SCRIPT, SHEET_MODULE, ...planned],
      // webpack caches a module by the name of its options, not by what they hold.
      use: [{ ...use, ident: `atomsheet-${hash(JSON.stringify(use.options))}` }],
    });
    changed.plugins.push(SHEET_PLUGIN);
    return changed;
  }
  return { ...config, webpack };
}

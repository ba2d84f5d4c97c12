import { refuse } from '@atomsheet/core/common';
import { createUnplugin } from 'unplugin';
import { compilePlugins } from './compiling/plugins';
import { extractPlugins } from './extract-plugin';
import { labelPlugin } from './label-plugin';
import { type Bundle, checkBundle, checkCompileSettings } from './options';
import { orderPlugin } from './order-plugin';
import { type Host, textPlugin } from './plugins';
import { esbuildSheetPlugin, sheetPlugin } from './sheet-plugin';
import { themePlugin } from './theme-plugin';

export type { Bundle, Config, Use } from './options';

/** Without `compile` or `include`, the plugin extracts nothing, and does all else. */
export interface PluginOptions extends Partial<Omit<Bundle, 'manifest'>> {
  /** Compiles the styles away in production builds. With `'strict'`, what cannot be compiled is an error. */
  compile?: boolean | 'strict';
  /** With `compile`: starts every class name. The default is a letter, from the package's name. */
  prefix?: string;
  /** With `compile`: leaves out the tokens that nothing in the project names. */
  pruneTokens?: boolean;
  /** The import that brings in the CSS. Give each further bundle one of its own. */
  id?: string;
  /**
   * The folder to which patterns are relative. The default is Vite's root, or the current folder.
   * With `compile`, webpack's `context` and esbuild's `absWorkingDir` count too.
   */
  root?: string;
  /** Vite only: puts a theme switch's script in each HTML page. Give its `key`, if it has one. */
  themeScript?: boolean | { key: string };
}

interface ViteConfig {
  readonly root: string;
  readonly command: string;
  readonly isProduction: boolean;
  readonly build: { readonly lib: unknown };
}

/** A plugin for each bundler. The types name none of them, so that none has to be installed. */
export interface Plugins {
  vite<Plugin = { name: string }[]>(options?: PluginOptions): Plugin;
  rollup<Plugin = { name: string }[]>(options?: PluginOptions): Plugin;
  webpack<Plugin = { apply(compiler: unknown): void }>(options?: PluginOptions): Plugin;
  esbuild<Plugin = { name: string; setup(build: unknown): void }>(options?: PluginOptions): Plugin;
}

const SOURCE = 'the plugin options';

const unplugin = createUnplugin<PluginOptions | undefined, true>((options = {}, meta) => {
  const { framework } = meta;
  const {
    id,
    root,
    out = 'atoms.css',
    themeScript,
    compile = false,
    prefix,
    pruneTokens,
    ...rest
  } = options;
  const settings =
    compile === false
      ? undefined
      : checkCompileSettings({ ...rest, compile, prefix, pruneTokens, out }, SOURCE);
  if (settings && id !== undefined)
    refuse('option', 'id', [SOURCE], 'Remove it: a compiled app needs no import for its CSS.');
  if (prefix !== undefined && !('compile' in options))
    refuse('option', 'prefix', [SOURCE], 'It names compiled classes. Add compile: true.');
  const bundle =
    !settings && Object.keys(rest).length ? checkBundle({ ...rest, out }, SOURCE) : undefined;
  const host: Host = {
    root: root ?? process.cwd(),
    isRootGiven: root !== undefined,
    isVite: framework === 'vite',
    warned: new Set(),
    mark: framework === 'esbuild' ? '' : '\0atomsheet:',
    isServing: false,
    isLibrary: false,
    isDevelopment: false,
  };

  return [
    {
      name: 'atomsheet',
      // The compiler starts earlier, and does this itself.
      buildStart: () => void (host.session?.compilation || host.warned.clear()),
      vite: {
        config: () => ({
          // On the server, an external import would pass the plugin by.
          ssr: { noExternal: ['atomsheet'] },
          // Vite finds this import only once a module is compiled, and would then reload the page.
          optimizeDeps: {
            include: ['atomsheet/text/runtime', 'atomsheet', 'atomsheet/extracted'],
          },
        }),
        configResolved(config: ViteConfig) {
          host.root = root ?? config.root;
          host.isServing = config.command === 'serve';
          host.isLibrary = !!config.build.lib;
          host.isDevelopment = !config.isProduction;
        },
      },
    },
    ...(settings ? compilePlugins(host, settings, meta) : []),
    framework === 'esbuild' ? esbuildSheetPlugin(host) : sheetPlugin(host),
    textPlugin(host, 'pre'),
    ...(host.isVite
      ? [
          textPlugin(host, 'post'),
          labelPlugin(host, 'pre'),
          labelPlugin(host, 'post'),
          orderPlugin(),
        ]
      : []),
    ...(bundle ? extractPlugins(host, bundle, id ?? 'atomsheet/extracted') : []),
    ...(themeScript ? [themePlugin(host, themeScript)] : []),
  ];
});

export const atomsheet: Plugins = unplugin as Record<
  keyof Plugins,
  (options?: PluginOptions) => unknown
> as Plugins;

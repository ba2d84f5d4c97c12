import { createUnplugin } from 'unplugin';
import { compilePlugins } from './compile-plugin';
import { extractPlugins } from './extract-plugin';
import { labelPlugin } from './label-plugin';
import { type Bundle, checkBundle } from './options';
import { orderPlugin } from './order-plugin';
import { type Host, textPlugin } from './plugins';
import { esbuildSheetPlugin, sheetPlugin } from './sheet-plugin';
import { themePlugin } from './theme-plugin';

export type { Bundle, Config, Use } from './options';

/** Without `include`, the plugin extracts nothing, and does all else. */
export interface PluginOptions extends Partial<Omit<Bundle, 'manifest'>> {
  /** Compiles the styles away in production builds. With `'strict'`, what cannot be compiled is an error. */
  compile?: boolean | 'strict';
  /** With `compile`: starts every class name. The default is a letter, from the package's name. */
  prefix?: string;
  /** The import that brings in the CSS. Give each further bundle one of its own. */
  id?: string;
  /** The folder to which patterns are relative. The default is Vite's root, or the current folder. */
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

const unplugin = createUnplugin<PluginOptions | undefined, true>((options = {}, { framework }) => {
  const {
    id = 'atomsheet/extracted',
    root,
    out = 'atoms.css',
    themeScript,
    compile,
    prefix,
    ...rest
  } = options;
  const host: Host = {
    root: root ?? process.cwd(),
    isVite: framework === 'vite',
    warned: new Set(),
    mark: framework === 'esbuild' ? '' : '\0atomsheet:',
    isServing: false,
    isLibrary: false,
    isDevelopment: false,
  };
  const bundle =
    !compile && Object.keys(rest).length
      ? checkBundle({ ...rest, out }, 'the plugin options')
      : undefined;

  return [
    {
      name: 'atomsheet',
      buildStart: () => host.warned.clear(),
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
    framework === 'esbuild' ? esbuildSheetPlugin(host) : sheetPlugin(host),
    ...(compile
      ? compilePlugins(host, { include: rest.include, isStrict: compile === 'strict', prefix }, out)
      : []),
    textPlugin(host, 'pre'),
    ...(host.isVite
      ? [
          textPlugin(host, 'post'),
          labelPlugin(host, 'pre'),
          labelPlugin(host, 'post'),
          orderPlugin(),
        ]
      : []),
    ...(bundle ? extractPlugins(host, bundle, id) : []),
    ...(themeScript ? [themePlugin(host, themeScript)] : []),
  ];
});

export const atomsheet: Plugins = unplugin as Record<
  keyof Plugins,
  (options?: PluginOptions) => unknown
> as Plugins;

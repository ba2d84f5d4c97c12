import type { UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import type { CompileSettings } from '../options';
import type { Host } from '../plugins';
import { compileInEsbuild } from './esbuild';
import { compileInRollup } from './rollup';
import { createSession } from './session';
import { compileInVite } from './vite';
import { compileInWebpack } from './webpack';

/** The plugins that compile a production build. They must stand before all others of ours. */
export function compilePlugins(
  host: Host,
  settings: CompileSettings,
  meta: UnpluginContextMeta,
): UnpluginOptions[] {
  const session = (host.session = createSession(settings));
  switch (meta.framework) {
    case 'vite':
      return compileInVite(host, session, settings);
    case 'webpack':
      return compileInWebpack(host, session, settings.out, meta.webpack.compiler);
    case 'esbuild':
      meta.esbuildHostName = 'atomsheet';
      return compileInEsbuild(host, session, settings.out);
    default:
      return compileInRollup(host, session, settings.out);
  }
}

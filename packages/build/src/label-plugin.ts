import type { UnpluginOptions } from 'unplugin';
import { shortPath } from './files';
import { markOrigins, STYLE_WORDS } from './mark-origins';
import { type Host, SCRIPTS, withMap } from './plugins';
import { SUFFIX } from './sheet-plugin';

/**
 * In development, lets class labels name their variable and file. A server does not compile the
 * packages in `node_modules`, so the client leaves them alone too.
 */
export function labelPlugin(host: Host, enforce: 'pre' | 'post'): UnpluginOptions {
  return {
    name: `atomsheet:labels-${enforce}`,
    enforce,
    transform: {
      filter: {
        id: { include: SCRIPTS[enforce], exclude: /[\\/]node_modules[\\/]/ },
        code: STYLE_WORDS,
      },
      handler(code, id) {
        if (!host.isDevelopment) return;
        const file = id.replace(host.mark, '').replace(SUFFIX, '').replace(/\?.*/, '');
        const output = markOrigins(code, shortPath(file, host.root));
        return output && withMap(output, id);
      },
    },
  };
}

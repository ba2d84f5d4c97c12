import { isData, refuse } from '@atomsheet/core/common';
import { checkKey, themeScript } from '@atomsheet/system/internal';
import type { UnpluginOptions } from 'unplugin';
import type { Host } from './plugins';

const PATH = ['the plugin options'];

function keyOf(option: unknown): string {
  if (option === true) return 'theme';
  if (!isData(option) || typeof option.key !== 'string') {
    refuse('option', 'themeScript', PATH, 'Give it true, or the { key } of your theme switch.');
  }
  checkKey(option.key, [...PATH, 'themeScript']);
  return option.key;
}

/** Puts the script that restores the visitor's theme at the start of each page's head. */
export function themePlugin(host: Host, option: unknown): UnpluginOptions {
  const script = themeScript(keyOf(option));
  if (!host.isVite) {
    const fix = `Only Vite has it. Put this in the head of your page: <script>${script}</script>`;
    refuse('option', 'themeScript', PATH, fix);
  }
  return {
    name: 'atomsheet:theme-script',
    vite: {
      transformIndexHtml: () => [{ tag: 'script', children: script, injectTo: 'head-prepend' }],
    },
  };
}

import { FILE_ATTRIBUTE, GLOBAL_ATTRIBUTE, STYLE_ATTRIBUTE } from '@atomsheet/core/target';
import type { UnpluginOptions } from 'unplugin';

const SCRIPT_ID = '/@atomsheet/order.js';

/** Until the page's modules have run, it moves each of Vite's style elements before the first of ours. */
const SCRIPT = `function arrange() {
  const ours = 'style[${STYLE_ATTRIBUTE}], style[${GLOBAL_ATTRIBUTE}], style[${FILE_ATTRIBUTE}]';
  const [first, ...rest] = document.head.querySelectorAll(ours);
  for (const style of document.head.querySelectorAll('style[data-vite-dev-id]')) {
    const isLate = first?.compareDocumentPosition(style) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (isLate && !rest.includes(style)) first.before(style);
  }
}
const observer = new MutationObserver(arrange);
observer.observe(document.head, { childList: true });
document.addEventListener('DOMContentLoaded', () => observer.disconnect());
`;

/**
 * A build links the app's CSS before the rules that a server sends. The development server adds it
 * from scripts, and so after them, where it would win each tie. The runtime sees to that until its
 * first render. This also covers an app that renders before its last import.
 */
export function orderPlugin(): UnpluginOptions {
  return {
    name: 'atomsheet:order',
    enforce: 'pre',
    resolveId: (id) => (id === SCRIPT_ID ? id : undefined),
    load: { filter: { id: /^\/@atomsheet\/order\.js$/ }, handler: () => SCRIPT },
    vite: {
      apply: 'serve',
      transformIndexHtml: {
        order: 'pre',
        handler: () => [
          { tag: 'script', attrs: { type: 'module', src: SCRIPT_ID }, injectTo: 'head-prepend' },
        ],
      },
    },
  };
}

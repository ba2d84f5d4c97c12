import path from 'node:path';
import { FILE_ATTRIBUTE } from '@atomsheet/core/target';
import type { UnpluginOptions } from 'unplugin';
import type { Host } from './plugins';

// How a bundle's CSS reaches a page under Vite: as it was printed, and after the app's own.

interface ViteCss {
  /** The id of the CSS module. It loads empty, so that PostCSS and Lightning CSS see nothing. */
  readonly id: string;
  read(): Promise<string>;
}

export interface Chunk {
  readonly isEntry?: boolean;
  readonly facadeModuleId?: string | null;
  readonly moduleIds?: readonly string[];
  readonly viteMetadata?: { readonly importedCss: Set<string> };
}

export interface ModuleGraph {
  getModuleInfo(
    id: string,
  ): Record<'importedIds' | 'dynamicallyImportedIds', readonly string[]> | null;
}

interface LinkedCss {
  /** The file's name, before Vite adds a hash. */
  readonly name: string;
  read(): Promise<string>;
  isLinkedBy(chunk: Chunk, graph: ModuleGraph): boolean;
}

interface Emitter extends ModuleGraph {
  emitFile(file: { type: 'asset'; name: string; source: string }): string;
  getFileName(reference: string): string;
}

/**
 * The development server adds a style element when its module runs, and the manifest runs first.
 * This code moves the element to the end once the page's other modules have run.
 */
export function printPlacement(id: string): string {
  return `if (import.meta.hot) {
  import.meta.hot.accept();
  const style = globalThis.document?.querySelector(${JSON.stringify(`style[data-vite-dev-id=${JSON.stringify(id)}]:not([${FILE_ATTRIBUTE}])`)});
  if (style) {
    const place = () => document.head.append(style);
    style.setAttribute('${FILE_ATTRIBUTE}', '');
    queueMicrotask(place);
    document.addEventListener('DOMContentLoaded', place);
  }
}
`;
}

/** Moves the link to a file to the end of the head. */
function linkLast(html: string, fileName: string): string {
  const link = html
    .match(/<link rel="stylesheet"[^>]*>/g)
    ?.find((tag) => tag.includes(`/${encodeURI(path.posix.basename(fileName))}`));
  if (!link) return html;
  const marked = link.replace(/>$/, ` ${FILE_ATTRIBUTE}>`);
  const end = html.toLowerCase().indexOf('</head>', html.indexOf(link));
  return end < 0
    ? html.replace(link, () => marked)
    : html.slice(0, end).replace(link, '') + marked + html.slice(end);
}

/** A build gives the CSS a file of its own, since a minifier changes what some rules mean. */
export function viteLinkPlugin({ name, read, isLinkedBy }: LinkedCss): UnpluginOptions {
  const fileNames = new Set<string>();

  async function emit(this: Emitter, _code: string, chunk: Chunk): Promise<null> {
    if (isLinkedBy(chunk, this)) {
      const fileName = this.getFileName(
        this.emitFile({ type: 'asset', name, source: await read() }),
      );
      fileNames.add(fileName);
      chunk.viteMetadata?.importedCss.add(fileName);
    }
    return null;
  }

  /** A framework links the files of a chunk in the order of this list. */
  function listLast(_options: unknown, bundle: Readonly<Record<string, object>>): void {
    for (const { viteMetadata } of Object.values<Chunk>(bundle)) {
      for (const fileName of fileNames) {
        if (viteMetadata?.importedCss.delete(fileName)) viteMetadata.importedCss.add(fileName);
      }
    }
  }

  return {
    name: 'atomsheet:css-file',
    enforce: 'post',
    vite: {
      renderChunk: emit,
      generateBundle: listLast,
      transformIndexHtml: {
        order: 'post',
        handler: (html: string) => [...fileNames].reduce(linkLast, html),
      },
    },
  };
}

/** Serves a CSS module, and links its file from the chunk that imports it. */
export function viteCssPlugins(host: Host, css: ViteCss): UnpluginOptions[] {
  const hasOwnFile = (): boolean => !host.isServing && !host.isLibrary;
  return [
    {
      // With no `enforce`, this runs after Vite's CSS compilers, and before it writes the module.
      name: 'atomsheet:css',
      transform: {
        filter: { id: new RegExp(`^${css.id.replace(/\W/g, '\\$&')}(?:\\?|$)`) },
        handler: async () => (hasOwnFile() ? null : { code: await css.read(), map: null }),
      },
    },
    viteLinkPlugin({
      name: path.posix.basename(css.id),
      read: css.read,
      isLinkedBy: ({ moduleIds }) => hasOwnFile() && !!moduleIds?.includes(css.id),
    }),
  ];
}

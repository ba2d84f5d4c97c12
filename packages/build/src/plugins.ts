import type { default as MagicString, SourceMap } from 'magic-string';
import type { UnpluginOptions } from 'unplugin';
import { compileTags, TEXT_ENTRY } from './compile-tags';
import type { Session } from './compiling/session';
import { shortPath } from './files';

/** What is known of the build only once the bundler has read its configuration. */
export interface Host {
  root: string;
  /** Whether the options name the root. If not, a bundler's own may take its place. */
  readonly isRootGiven: boolean;
  readonly isVite: boolean;
  /** Starts the id of a generated module. esbuild needs a path in a real folder instead. */
  readonly mark: string;
  isServing: boolean;
  /** Whether Vite builds a library, all of whose CSS is one file. */
  isLibrary: boolean;
  /** Whether Vite runs with a `NODE_ENV` other than `production`. */
  isDevelopment: boolean;
  /** The warnings of this build so far. A file is read both to import it and to extract it. */
  readonly warned: Set<string>;
  /** Is there with the option `compile`. */
  session?: Session;
}

/** Those of some warnings that this build has not given yet. */
export function newWarnings({ warned }: Host, warnings: readonly string[]): string[] {
  return warnings.filter((warning) => !warned.has(warning) && warned.add(warning));
}

/** The result of a transform. */
export function withMap(output: MagicString, source: string): { code: string; map: SourceMap } {
  const map = output.generateMap({ source, includeContent: true, hires: 'boundary' });
  return { code: output.toString(), map };
}

/** The modules to transform at each stage. A Vue file is JavaScript only after its own plugin has run. */
export const SCRIPTS = { pre: /\.[cm]?[jt]sx?(?:\?|$)/, post: /\.vue(?:\?(?!.*type=style)|$)/ };

/** Compiles css`…` away. */
export function textPlugin(host: Host, enforce: 'pre' | 'post'): UnpluginOptions {
  return {
    name: `atomsheet:text-${enforce}`,
    enforce,
    transform: {
      filter: { id: SCRIPTS[enforce], code: TEXT_ENTRY },
      handler(code, id) {
        const output = compileTags(code, shortPath(id.replace(/\?.*/, ''), host.root));
        return output && withMap(output, id);
      },
    },
  };
}

import fs from 'node:fs';
import path from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { type Host, newWarnings, withMap } from '../plugins';
import { EDITED, type Project, type Session } from './session';

export interface RollupContext {
  addWatchFile(file: string): void;
  warn(message: string): void;
  info(message: string): void;
  resolve(source: string, importer: string): Promise<{ id: string } | null>;
}

export interface RollupOptions {
  readonly plugins?: unknown;
  /** Only a configuration file has it this early. */
  readonly output?: Output | readonly Output[];
}

interface Output {
  readonly dir?: string;
  readonly file?: string;
}

interface Stage {
  /** Gives nothing for a build that is not compiled. */
  projectOf(options: RollupOptions): Project | undefined;
  print(summary: string, context: RollupContext): void;
}

interface CachedModule {
  readonly id: string;
  readonly meta: { readonly atomsheet?: unknown };
}

/** Rollup's plugins may load a module in order to resolve it, and it is too early for that. Vite's do not. */
function resolverOf(context: RollupContext): Project['resolve'] {
  return async (source, importer) => {
    const id = (await context.resolve(source, importer).catch(() => null))?.id;
    return id && path.isAbsolute(id) && !id.includes('\0') && fs.existsSync(id)
      ? fs.realpathSync.native(id)
      : undefined;
  };
}

/** The hooks that compile the program and edit its modules, in Rollup and in Vite. */
export function rollupStage(host: Host, session: Session, stage: Stage): UnpluginOptions['rollup'] {
  const pluginFor = (project: Project) => ({
    name: 'atomsheet:edit',
    buildStart: {
      order: 'pre',
      sequential: true,
      async handler(this: RollupContext) {
        host.warned.clear();
        const { warnings, summary } = await session
          .run(host.isVite ? { ...project, resolve: resolverOf(this) } : project)
          .finally(() => {
            for (const file of session.inputs) this.addWatchFile(file);
          });
        for (const warning of newWarnings(host, warnings)) this.warn(warning);
        stage.print(summary, this);
      },
    },
    shouldTransformCachedModule: ({ id, meta }: CachedModule) =>
      meta.atomsheet || session.editsOf(id) ? true : null,
    transform: {
      order: 'pre',
      filter: { id: EDITED },
      handler(code: string, id: string) {
        const output = session.edit(code, id);
        return output && { ...withMap(output, id), meta: { atomsheet: { isEdited: true } } };
      },
    },
  });

  return {
    // Edits are offsets in the file as it was saved. No `order` gets ahead of every other plugin.
    options<Options extends RollupOptions>(options: Options): Options | undefined {
      const project = stage.projectOf(options);
      return project && { ...options, plugins: [pluginFor(project), options.plugins].flat() };
    },
  };
}

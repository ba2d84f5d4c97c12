import { hash } from '@atomsheet/core/common';
import type { UnpluginOptions } from 'unplugin';
import type { Alias } from '../compiler/program/resolve';
import { type Host, newWarnings, withMap } from '../plugins';
import { sheetFileOf } from '../sheet-plugin';
import { EDITED, type Session } from './session';
import type { AliasEntry, Chunk, Compilation, Compiler, Module } from './webpack-types';

const NAME = 'atomsheet';

function aliasesOf({ options }: Compiler): Alias[] {
  const given = options.resolve.alias ?? [];
  const entries: readonly AliasEntry[] = Array.isArray(given)
    ? given
    : Object.entries(given).map(([key, alias]) => ({
        name: key.replace(/\$$/, ''),
        onlyModule: key.endsWith('$'),
        alias,
      }));
  return entries.flatMap(({ name, alias, onlyModule }) => {
    const [target] = [alias].flat();
    if (!target) return [];
    const pattern = name.replace(/[^\w*]/g, '\\$&').replace('*', '(.*)');
    return onlyModule || name.includes('*')
      ? { find: new RegExp(`^${pattern}$`), replacement: target.replace('*', '$$1') }
      : { find: name, replacement: target };
  });
}

/** Compiles before each build, and tells the build what came of it. */
function runFirst(compiler: Compiler, host: Host, session: Session): void {
  const { hooks, webpack } = compiler;
  let failure: string | undefined;

  // A hook that throws would end watch mode.
  async function run(): Promise<void> {
    const project = {
      root: host.root,
      aliases: aliasesOf(compiler),
      extensions: compiler.options.resolve.extensions,
    };
    failure = await session.run({ ...project, outputs: [compiler.outputPath] }).then(
      () => undefined,
      (error: Error) => error.message,
    );
  }
  hooks.run.tapPromise(NAME, run);
  hooks.watchRun.tapPromise(NAME, run);

  hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.fileDependencies.addAll(session.inputs);
    if (failure) compilation.errors.push(new webpack.WebpackError(failure));
    if (!session.compilation) return;
    host.warned.clear();
    for (const warning of newWarnings(host, session.compilation.warnings))
      compilation.warnings.push(new webpack.WebpackError(warning));
    compilation.getLogger(NAME).info(session.compilation.summary);
  });
}

/** A cached module is stale once its edits differ, though its own file is the same. */
function trackEdits({ hooks, webpack }: Compiler, host: Host, session: Session): void {
  function stampOf({ resource = '' }: Module): string | undefined {
    const virtual = /[\\/]_virtual_(%00[^\\/]*)$/.exec(resource)?.[1];
    const sheet = virtual && sheetFileOf(host, decodeURIComponent(virtual));
    const edits = session.editsOf(sheet ?? resource);
    return edits && hash(JSON.stringify(edits));
  }

  hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.succeedModule.tap(NAME, (module) => {
      module.buildInfo.atomsheetEdits = stampOf(module);
    });
    webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap(
      NAME,
      (module) => module.buildInfo.atomsheetEdits !== stampOf(module) || undefined,
    );
  });
}

/** ts-loader checks the text that it is given, and compiled data has lost its types. */
function explainTypeErrors({ hooks, webpack }: Compiler): void {
  const advice =
    'If ts-loader reports types that tsc accepts, it has checked the code that Atomsheet compiled. Give it transpileOnly: true, and check types with tsc.';
  hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.afterProcessAssets.tap(NAME, () => {
      if (compilation.errors.some(({ details }) => String(details).startsWith('ts-loader')))
        compilation.warnings.push(new webpack.WebpackError(advice));
    });
  });
}

function hasStyles({ chunkGraph }: Compilation, entry: Chunk): boolean {
  return [...entry.getAllReferencedChunks()]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .some(({ buildInfo }) => buildInfo.atomsheetEdits);
}

/** HTML plugins link an entry's files in order, and minifiers skip one that is marked as minified. */
function emitCss({ hooks, webpack }: Compiler, session: Session, out: string): void {
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
  hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      if (!session.compilation) return;
      const source = new webpack.sources.RawSource(session.compilation.css);
      compilation.emitAsset(out, source, { minimized: true });
      for (const entrypoint of compilation.entrypoints.values()) {
        const chunk = entrypoint.getEntrypointChunk();
        if (hasStyles(compilation, chunk)) chunk.files.add(out);
      }
    });
  });
}

export function compileInWebpack(
  host: Host,
  session: Session,
  out: string,
  compiler: Compiler,
): UnpluginOptions[] {
  if (compiler.options.mode === 'development') return [];
  if (!host.isRootGiven) host.root = compiler.context;

  /** The loader of the last rule runs first, and unplugin has just made this plugin's the first. */
  function moveRuleLast(): void {
    const rule = compiler.options.module.rules.shift();
    compiler.hooks.afterPlugins.tap(NAME, () => compiler.options.module.rules.push(rule));
  }

  return [
    {
      name: 'atomsheet:compile',
      enforce: 'pre',
      transform: {
        filter: { id: EDITED },
        handler(code, id) {
          const output = session.edit(code, id);
          return output && withMap(output, id);
        },
      },
      webpack() {
        moveRuleLast();
        runFirst(compiler, host, session);
        trackEdits(compiler, host, session);
        emitCss(compiler, session, out);
        explainTypeErrors(compiler);
      },
    },
  ];
}

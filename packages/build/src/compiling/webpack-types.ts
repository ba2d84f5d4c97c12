// The parts of webpack that the plugin uses. Its own types need not be installed.

interface Hook<Arguments extends unknown[]> {
  tap(name: string | { name: string; stage: number }, run: (...all: Arguments) => void): void;
}

export interface Module {
  readonly resource?: string;
  readonly buildInfo: { atomsheetEdits?: string | undefined };
  /** Those that were joined into this one. */
  readonly modules?: readonly Module[];
}

export interface Chunk {
  readonly files: Set<string>;
  getAllReferencedChunks(): Set<Chunk>;
}

export interface Compilation {
  readonly hooks: {
    readonly processAssets: Hook<[]>;
    readonly afterProcessAssets: Hook<[]>;
    readonly succeedModule: Hook<[Module]>;
  };
  readonly errors: (Error & { readonly details?: string })[];
  readonly warnings: Error[];
  readonly fileDependencies: { addAll(files: Iterable<string>): void };
  readonly entrypoints: ReadonlyMap<string, { getEntrypointChunk(): Chunk }>;
  readonly chunkGraph: { getChunkModules(chunk: Chunk): Module[] };
  getLogger(name: string): { info(message: string): void };
  emitAsset(name: string, source: unknown, info: object): void;
}

export interface AliasEntry {
  readonly name: string;
  readonly alias: string | false | readonly string[];
  readonly onlyModule?: boolean;
}

interface NeedBuildHook {
  tap(name: string, run: (module: Module) => true | undefined): void;
}

interface StartHook {
  tapPromise(name: string, run: () => Promise<void>): void;
}

export interface Compiler {
  readonly context: string;
  readonly outputPath: string;
  readonly options: {
    readonly mode?: string;
    readonly module: { readonly rules: unknown[] };
    readonly resolve: {
      readonly extensions?: readonly string[];
      readonly alias?: readonly AliasEntry[] | Readonly<Record<string, AliasEntry['alias']>>;
    };
  };
  readonly hooks: {
    readonly run: StartHook;
    readonly watchRun: StartHook;
    readonly afterPlugins: Hook<[]>;
    readonly compilation: Hook<[Compilation]>;
    readonly thisCompilation: Hook<[Compilation]>;
  };
  readonly webpack: {
    readonly WebpackError: new (message: string) => Error;
    readonly sources: { readonly RawSource: new (text: string) => unknown };
    readonly Compilation: { readonly PROCESS_ASSETS_STAGE_ADDITIONAL: number };
    readonly NormalModule: {
      getCompilationHooks(compilation: Compilation): { readonly needBuild: NeedBuildHook };
    };
  };
}

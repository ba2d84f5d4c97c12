// The parts of Next's configuration that are read or changed here.

export interface ModuleRequest {
  request: string;
  readonly context: string;
}

export interface ModuleFactory {
  readonly hooks: {
    beforeResolve: { tapPromise(name: string, run: (data: ModuleRequest) => Promise<void>): void };
  };
  getResolver(type: 'normal'): {
    resolve(
      info: object,
      context: string,
      request: string,
      tracking: object,
      done: (error: unknown, file?: string | false) => void,
    ): void;
  };
}

export interface Compiler {
  readonly hooks: {
    normalModuleFactory: { tap(name: string, run: (factory: ModuleFactory) => void): void };
  };
}

export interface WebpackConfig {
  readonly module: { readonly rules: object[] };
  readonly plugins: { apply(compiler: Compiler): void }[];
}

export interface Folders {
  readonly projectDir: string;
  readonly distDir: string;
}

export interface NextConfig {
  readonly distDir?: string;
  readonly output?: string;
  readonly pageExtensions?: readonly string[];
  readonly transpilePackages?: readonly string[];
  readonly serverExternalPackages?: readonly string[];
  readonly compiler?: { runAfterProductionCompile?(folders: Folders): Promise<void> };
  readonly turbopack?: {
    readonly rules?: Readonly<Record<string, unknown>>;
    readonly resolveAlias?: Readonly<Record<string, unknown>>;
  };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

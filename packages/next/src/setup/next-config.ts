// The parts of Next's configuration that are read or changed here.

import type { WebpackCompiler } from '@atomsheet/build/internal';

export interface WebpackConfig {
  readonly module: { readonly rules: object[] };
  readonly plugins: { apply(compiler: WebpackCompiler): void }[];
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

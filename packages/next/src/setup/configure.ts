import type { LoaderOptions } from '../plan';
import type { NextConfig } from './next-config';
import type { AtomsheetOptions } from './options';
import { withTurbopack } from './turbopack';
import { withWebpack } from './webpack';

interface Setting extends Pick<LoaderOptions, 'root' | 'linker' | 'version'> {
  readonly loader: string;
}

const BUILD_PHASE = 'phase-production-build';

export async function configure(
  given: NextConfig,
  phase: string,
  options: AtomsheetOptions,
  { loader, ...setting }: Setting,
): Promise<NextConfig> {
  // `next start` reads the configuration too, and should not wait for the compiler to load.
  const compiled =
    phase === BUILD_PHASE && options.compile !== false
      ? await (await import('./compile')).compileProject(given, options, setting.root)
      : undefined;
  const use = { loader, options: { ...setting, ...(compiled && { planFile: compiled.planFile }) } };
  const files = compiled?.files ?? [];
  return withWebpack(withTurbopack(compiled?.config ?? given, use, files), use, files);
}

import type { LoaderOptions } from '../plan';
import type { NextConfig } from './next-config';
import type { AtomsheetOptions } from './options';
import { findRoots } from './roots';
import { withTurbopack } from './turbopack';
import { withWebpack } from './webpack';

interface Setting extends Pick<LoaderOptions, 'root' | 'linker' | 'version'> {
  readonly loader: string;
}

const BUILD_PHASE = 'phase-production-build';
const DEVELOPMENT_PHASE = 'phase-development-server';

export async function configure(
  given: NextConfig,
  phase: string,
  options: AtomsheetOptions,
  { loader, ...setting }: Setting,
): Promise<NextConfig> {
  function withLoader(
    config: NextConfig,
    added: Partial<LoaderOptions>,
    files: readonly string[],
  ): NextConfig {
    const use = { loader, options: { ...setting, ...added } };
    return withWebpack(withTurbopack(config, use, files), use, files);
  }

  if (options.compile !== false && phase === BUILD_PHASE) {
    // `next start` reads the configuration too, and should not wait for the compiler to load.
    const { compileProject } = await import('./compile');
    const { config, planFile, files } = await compileProject(given, options, setting.root);
    return withLoader(config, { planFile }, files);
  }
  const isProvided = options.compile !== false && phase === DEVELOPMENT_PHASE;
  const providedRoots = isProvided ? findRoots(setting.root, given.pageExtensions) : [];
  return withLoader(given, { providedRoots }, providedRoots);
}

import fs from 'node:fs';
import path from 'node:path';
import {
  compileProgram,
  compileSheetFile,
  SHEET_FILE,
  writeFiles,
} from '@atomsheet/build/internal';
import { AtomsheetError } from '@atomsheet/core';
import { hash } from '@atomsheet/core/common';
import type { Plan } from '../plan';
import type { Folders, NextConfig } from './next-config';
import type { AtomsheetOptions } from './options';
import { findRoots } from './roots';

interface CompiledProject {
  readonly config: NextConfig;
  readonly planFile: string;
  /** The files that the loader has to change. */
  readonly files: readonly string[];
}

async function createPlan(
  config: NextConfig,
  options: AtomsheetOptions,
  root: string,
): Promise<Plan> {
  const aliases = Object.entries({ ...config.turbopack?.resolveAlias, ...options.alias }).flatMap(
    ([find, to]) =>
      typeof to === 'string'
        ? { find: find.replace(/\/\*$/, ''), replacement: to.replace(/\/\*$/, '') }
        : [],
  );
  const inputs = new Set<string>();
  const { css, edits, summary, warnings } = await compileProgram({
    root,
    include: options.include,
    prefix: options.prefix,
    pruneTokens: options.pruneTokens,
    uses: options.uses,
    isStrict: options.compile === 'strict',
    aliases,
    skipped: config.distDir ? [config.distDir] : [],
    inputs,
  });
  // The type check needs these also when a cache answers for the loader.
  const sheets = [...inputs].filter((file) => SHEET_FILE.test(file) && !packagesOf([file]).length);
  writeFiles(new Map(sheets.map((file) => compileSheetFile(file, root).types)));
  for (const warning of warnings) console.warn(warning);
  console.log(summary);
  const asset = `static/css/atomsheet-${hash(css)}.css`;
  return { css, asset, edits, roots: findRoots(root, config.pageExtensions) };
}

/** Writes the plan in the one folder that Next does not empty before a build, and gives its path. */
function savePlan(plan: Plan, { output, distDir = '.next' }: NextConfig, root: string): string {
  // For a static export, `distDir` names the folder that gets published.
  const folder = path.resolve(root, output === 'export' ? '.next' : distDir, 'cache/atomsheet');
  const text = JSON.stringify(plan);
  const file = path.join(folder, `${hash(text)}.json`);
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(new Map([[file, text]]));
  return file;
}

/** The server would otherwise load these from `node_modules` as they are, with other class names. */
function packagesOf(files: readonly string[]): string[] {
  return files.flatMap(
    (file) =>
      /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll(path.sep, '/'))?.[1] ?? [],
  );
}

/** Compiles the project, unless this build has done so, and has Next publish the CSS file. */
export async function compileProject(
  config: NextConfig,
  options: AtomsheetOptions,
  root: string,
): Promise<CompiledProject> {
  // Next reads the configuration again, also in workers, which inherit the environment.
  const variable = `ATOMSHEET_PLAN_${hash(JSON.stringify([root, options]))}`;
  const planFile = (process.env[variable] ??= savePlan(
    await createPlan(config, options, root),
    config,
    root,
  ));
  const { css, asset, edits, roots }: Plan = JSON.parse(fs.readFileSync(planFile, 'utf8'));

  // An imported file would pass through PostCSS and a minifier, which change what some rules mean.
  async function runAfterProductionCompile(folders: Folders): Promise<void> {
    if (fs.realpathSync.native(folders.projectDir) !== root) {
      throw new AtomsheetError(
        `withAtomsheet compiled ${root}, but Next builds ${folders.projectDir}. Call it in that folder's next.config.`,
      );
    }
    writeFiles(new Map([[path.resolve(root, folders.distDir, asset), css]]));
    await config.compiler?.runAfterProductionCompile?.(folders);
  }

  const edited = Object.keys(edits);
  const packages = packagesOf(edited).filter(
    (name) => !config.serverExternalPackages?.includes(name),
  );
  // A bundled package takes its imports along, and the app should have the same copy of Atomsheet.
  const transpilePackages = [
    ...new Set([...(config.transpilePackages ?? []), ...packages, 'atomsheet']),
  ];
  return {
    config: {
      ...config,
      ...(packages.length > 0 && { transpilePackages }),
      compiler: { ...config.compiler, runAfterProductionCompile },
    },
    planFile,
    files: [...edited, ...roots],
  };
}

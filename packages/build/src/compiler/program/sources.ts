import fs from 'node:fs';
import path from 'node:path';
import { glob } from 'tinyglobby';
import { findFiles } from '../../bundle';
import { shortPath } from '../../files';
import type { Inputs } from '../../inputs';
import type { Bundle } from '../../options';
import type { Module, Target } from './module';
import { READABLE, readModule } from './read';
import { withStyles } from './relevance';
import { createResolver, type Resolving } from './resolve';

const isEntry = (source: string): boolean => /^atomsheet(?:\/|$)/.test(source);

export interface SourceOptions extends Resolving {
  readonly root: string;
  readonly include?: Bundle['include'] | undefined;
  /** Folders that hold no sources, such as the bundler's output. */
  readonly skipped?: readonly string[] | undefined;
  /** Is told of each file that is read. */
  readonly inputs: Inputs;
}

const OWN_SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,sheet.css,astro,svelte,mdx}';

/** None of these is part of an app, unless something else imports it. */
const NO_SOURCES = [
  '**/{node_modules,__tests__,__mocks__}/**',
  '{dist,build,out,coverage,public,storybook-static,test,tests,e2e,cypress}/**',
  '**/*.{test,spec,stories,story,cy,bench,d,min}.*',
  '*.config.*',
];

const isInPackage = (file: string): boolean => file.split(path.sep).includes('node_modules');

/** Whether the package that holds a file depends on Atomsheet. */
function createDependentTest(): (file: string) => boolean {
  const known = new Map<string, boolean>();
  function test(folder: string): boolean {
    if (!known.has(folder)) {
      const file = path.join(folder, 'package.json');
      const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
      const isTop = text.includes('"name"') || !isInPackage(folder);
      known.set(folder, isTop ? /"atomsheet"\s*:/.test(text) : test(path.dirname(folder)));
    }
    return known.get(folder)!;
  }
  return (file) => test(path.dirname(file));
}

async function findOwnFiles({ root, skipped = [], inputs }: SourceOptions): Promise<string[]> {
  const folders = skipped.map((folder) => shortPath(path.resolve(root, folder), root));
  const ignore = [
    ...NO_SOURCES,
    ...folders.filter((each) => /^[^.]/.test(each)).map((each) => `${each}/**`),
  ];
  const search = (): Promise<string[]> => glob(OWN_SOURCES, { cwd: root, absolute: true, ignore });
  const files = await search();
  inputs.addSearch?.(search, files);
  return files;
}

/**
 * Reads the project's sources, those that `include` names, and all that they import, except packages
 * that do not use Atomsheet. What `include` leaves out is read too, since it may need the parser.
 */
export async function readProgram(options: SourceOptions, warnings: string[]): Promise<Module[]> {
  const { root, include, inputs } = options;
  const real = (files: readonly string[]): string[] =>
    files.map((file) => fs.realpathSync.native(file));
  const own = real(await findOwnFiles(options));
  const named = include ? real(await findFiles(include, root, inputs)) : own;
  const negated = [include ?? []].flat().flatMap((each) => (each[0] === '!' ? each.slice(1) : []));
  const excluded = new Set(
    real(await glob(negated, { cwd: root, absolute: true, ignore: NO_SOURCES })),
  );
  const modules = new Map<string, Module>();
  const usesAtomsheet = createDependentTest();

  function moduleOf(file: string): Module {
    if (!modules.has(file)) {
      inputs.add(file);
      modules.set(file, readModule(file, root, warnings));
    }
    return modules.get(file)!;
  }

  function targetOf(source: string, file: string | undefined): Target {
    if (isEntry(source)) return { kind: 'entry', name: source };
    if (!file || !(READABLE.test(file) || file.endsWith('.json'))) return { kind: 'unknown', file };
    const isRead =
      modules.has(file) || (READABLE.test(file) && (!isInPackage(file) || usesAtomsheet(file)));
    if (isRead) return { kind: 'module', module: moduleOf(file) };
    if (!isInPackage(file)) inputs.add(file);
    return { kind: 'package', file };
  }

  const resolver = await createResolver(root, options, inputs);
  try {
    for (const file of [...named.filter((each) => READABLE.test(each)), ...own]) moduleOf(file);
    // The map grows while it is gone through.
    for (const module of modules.values()) {
      for (const source of [...module.sources, ...module.lateSources]) {
        const folder = path.dirname(module.file);
        const file = isEntry(source)
          ? undefined
          : ((await options.resolve?.(source, module.file)) ??
            (await resolver.resolve(source, folder)));
        const target = targetOf(source, file);
        const hasBrowserForm =
          target.kind === 'package' &&
          !source.startsWith('.') &&
          (await resolver.differsInBrowser(source, folder));
        module.targets.set(source, hasBrowserForm ? { ...target, hasBrowserForm } : target);
      }
    }
  } finally {
    await resolver.close();
  }

  const compiled = new Set(named.flatMap((file) => modules.get(file) ?? []));
  for (const module of compiled) {
    for (const target of module.targets.values()) {
      const isPart = target.kind === 'module' && !isInPackage(target.module.file);
      if (isPart && !excluded.has(target.module.file)) compiled.add(target.module);
    }
  }
  for (const module of modules.values()) {
    if (!compiled.has(module)) module.barrier ??= OUTSIDE_INCLUDE;
    else if (!module.sources.length && module.lateSources.length && !module.exports.size) {
      module.barrier ??= 'The compiler reads only ES modules.';
    }
  }
  return withStyles([...modules.values()]).sort((a, b) => (a.shown < b.shown ? -1 : 1));
}

export const OUTSIDE_INCLUDE = '"include" does not name this file.';

import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { shortPath } from '../files';
import { isObject, readJson } from './json';
import { always, type Choice, combine, findChoices, type Mode, type NamedSource } from './modes';
import { fail, type Report } from './report';
import { isResolver, readResolver } from './resolver';
import { readStudio, setsOf } from './studio';

export interface TokenFiles {
  readonly root: string;
  /** Files, folders and glob patterns. */
  readonly include: readonly string[];
  /** The same, for each theme that is named outright. */
  readonly themes?: ReadonlyMap<string, readonly string[]>;
}

function findFiles(patterns: readonly string[], root: string): string[] {
  const files = patterns.flatMap((pattern) => {
    const file = path.resolve(root, pattern);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) return file;
    const found = globSync(stats ? '**/*.{json,jsonc,json5,tokens}' : pattern, {
      cwd: stats ? file : root,
      absolute: true,
      ignore: ['**/package.json', ...(stats ? ['**/node_modules'] : [])],
    });
    if (!found.length) fail(pattern, 'It matches no token file. Check the path.');
    return found.sort().map((each) => path.resolve(each));
  });
  return [...new Set(files)];
}

/** The sources of each theme, with the default first. */
export function readModes({ root, include, themes }: TokenFiles, report: Report): Mode[] {
  function readSource(file: string): NamedSource {
    const name = shortPath(file, root);
    const tree = readJson(file, root);
    if (!isObject(tree)) fail(name, 'A token file holds one object, of groups and tokens.');
    return { file: name, name, tree };
  }

  const themed = [...(themes ?? [])].map(([name, each]) => [name, findFiles(each, root)] as const);
  const used = new Set(themed.flatMap(([, each]) => each));
  const files = findFiles(include, root).filter((file) => !used.has(file));
  const isIndex = (file: string): boolean => /^\$(?:themes|metadata)\./.test(path.basename(file));
  const sources = new Map(files.filter((each) => !isIndex(each)).map((f) => [f, readSource(f)]));
  const choices: Choice[] = [];

  for (const [file, { tree }] of sources) {
    if (isResolver(tree)) choices.push(...readResolver(file, root, report, used));
  }
  for (const folder of new Set(files.filter(isIndex).map((file) => path.dirname(file)))) {
    const [themesFile, metadataFile] = ['$themes.json', '$metadata.json'].map((name) =>
      path.join(folder, name),
    );
    const [list, metadata] = [themesFile!, metadataFile!].map((file) =>
      fs.existsSync(file) ? readJson(file, root) : undefined,
    );
    const members = findFiles([folder], root).filter((file) => !isIndex(file));
    const sets = members.map((file) => ({
      ...(sources.get(file) ?? readSource(file)),
      name: shortPath(file, folder).replace(/\.\w+$/, ''),
    }));
    for (const file of members) used.add(file);
    const file = shortPath(themesFile!, root);
    choices.push(...readStudio({ file, sets, themes: list, metadata }, report));
  }

  const plain: NamedSource[] = [];
  for (const [file, source] of sources) {
    if (used.has(file)) continue;
    const { $themes, $metadata } = source.tree;
    const sets = sources.size === 1 || $themes || $metadata ? setsOf(source) : undefined;
    const studio = sets && { file: source.file, sets, themes: $themes, metadata: $metadata };
    if (studio) choices.push(...readStudio(studio, report));
    else plain.push(source);
  }
  if (themed.length) {
    const named = themed.map(([name, each]) => [name, each.map(readSource)] as const);
    choices.push(always(plain), new Map(named));
  } else choices.push(...findChoices(plain, report));
  return combine(choices, include.join(', '));
}

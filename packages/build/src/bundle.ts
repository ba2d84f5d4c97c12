import { AtomsheetError } from '@atomsheet/core';
import { tokenize } from '@atomsheet/core/syntax';
import { glob } from 'tinyglobby';
import { evaluate, type Evaluation } from './evaluate';
import { extract, type Extraction } from './extraction/extract';
import { GENERATED } from './files';
import type { Inputs } from './inputs';
import type { Bundle } from './options';

export interface Built extends Extraction, Omit<Evaluation, 'modules'> {
  readonly fileCount: number;
}

export async function findFiles(
  include: Bundle['include'],
  root: string,
  inputs: Inputs,
): Promise<string[]> {
  const patterns = [include].flat();
  const ignore = [
    '**/node_modules/**',
    '**/*.d.ts',
    ...patterns.filter((each) => each[0] === '!').map((each) => each.slice(1)),
  ];
  const files = new Set<string>();
  for (const pattern of patterns.filter((each) => each[0] !== '!')) {
    const skipped = pattern.includes('node_modules') ? ignore.slice(1) : ignore;
    const search = (): Promise<string[]> =>
      glob(pattern, { cwd: root, absolute: true, ignore: skipped });
    const matches = await search();
    inputs.addSearch?.(search, matches);
    if (!matches.length) {
      const fix = /(?<![\\?*+@!])\(/.test(pattern)
        ? 'Check its spelling, and put a backslash before each parenthesis of a name.'
        : 'Check its spelling.';
      throw new AtomsheetError(`The pattern "${pattern}" matches no file in ${root}. ${fix}`);
    }
    for (const file of matches.sort()) files.add(file);
  }
  return [...files];
}

/** Finds, runs and extracts the modules of one bundle. It writes nothing. */
export async function buildBundle(
  { include, uses = [], alias }: Omit<Bundle, 'out'>,
  root: string,
  inputs: Inputs,
): Promise<Built> {
  const files = await findFiles(include, root, inputs);
  const { modules, types, warnings } = await evaluate(files, { root, alias, inputs });
  const extraction = extract(modules, uses);
  if (extraction.isEmpty) {
    throw new AtomsheetError(
      `The files that match "${[include].flat().join('", "')}" export no styles. Export the sheets, components, themes and global styles.`,
    );
  }
  return { ...extraction, types, warnings, fileCount: files.length };
}

/** Whether a rule is `@layer a,b;`, which may stand in a system's own layer. */
function ranksLayers(css: string): boolean {
  return (
    css.startsWith('@layer') && tokenize(css).findLast(({ text }) => text !== '}')?.text === ';'
  );
}

/**
 * The CSS file. Its rules are sorted by what they say, which also compresses best. Layers rank by
 * their first mention, so the statements that list them come first.
 */
export function printCss({ ordered, unordered }: Extraction): string {
  const statements = [...unordered.values()].filter(ranksLayers).map((css) => ({ css }));
  const rules = [...unordered]
    .filter(([, css]) => !ranksLayers(css))
    .map(([name, css]) => ({
      css,
      key: css.replaceAll(name, '') + name,
    }));
  rules.sort((a, b) => (a.key < b.key ? -1 : 1));
  const text = [...ordered, ...statements, ...rules].map(({ css }) => `${css}\n`).join('');
  return /[^\0-\x7f]/.test(text) ? `@charset "UTF-8";\n${text}` : text;
}

/** The module that tells the runtime what the CSS file holds. */
export function printManifest({ ordered, unordered }: Extraction): string {
  const names = [...ordered.map(({ name }) => name), ...unordered.keys()].sort();
  return `${GENERATED}
import { declareExtracted } from 'atomsheet/extracted';
declareExtracted('${names.join(' ')}');
`;
}

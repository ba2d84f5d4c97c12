import fs from 'node:fs';
import path from 'node:path';
import { tokenize } from '@atomsheet/core/syntax';
import {
  type Listed,
  listTable,
  type SwitchState,
  type ThemeState,
  variableOf,
} from '@atomsheet/system/internal';
import type { Node } from '@babel/types';
import { glob } from 'tinyglobby';
import type { Inputs } from '../../inputs';
import { meaningOf } from '../definitions/meaning';
import { type Module, placeOfNode } from '../program/module';
import { memberIn, parentNodeOf } from '../program/nodes';
import type { BuiltSystem } from './systems';

// The option `pruneTokens`: leaves out the tokens that nothing in the project names.

interface Found {
  readonly name: string;
  readonly start: number;
  /** The offset after its value, and after the semicolon if it has one. */
  readonly end: number;
}

/** The declarations of custom properties in printed CSS. */
function findVariables(css: string): Found[] {
  const found: Found[] = [];
  let [offset, depth, previous] = [0, 0, ''];
  let open: Omit<Found, 'end'> | undefined;
  for (const { type, text } of tokenize(css)) {
    if (!open && text.startsWith('--') && /^[{;]$/.test(previous))
      open = { name: text, start: offset };
    if (type === 'function' || text === '(' || text === '[') depth++;
    if (text === ')' || text === ']') depth--;
    if (open && !depth && /^[;}]$/.test(text)) {
      found.push({ ...open, end: offset + Number(text === ';') });
      open = undefined;
    }
    offset += text.length;
    previous = text;
  }
  return found;
}

const wordsOf = (text: string): string[] => text.match(/[\w\x80-\uffff$.-]+/g) ?? [];

/** The first place that calls `token()` with anything but a literal, or hands it on. */
function findOpenTokenCall(modules: readonly Module[]): string | undefined {
  for (const module of modules) {
    for (const reference of module.bindingOf.keys()) {
      const outer = parentNodeOf(reference)!;
      const node: Node = memberIn(outer)?.name === 'token' ? outer : reference;
      const meaning = meaningOf(module, node);
      const call = parentNodeOf(node)!;
      if (
        meaning?.kind !== 'function' ||
        meaning.name !== 'token' ||
        call.type === 'VariableDeclarator'
      )
        continue;
      const given = call.type === 'CallExpression' ? call.arguments[0] : undefined;
      if (
        given?.type === 'TemplateLiteral'
          ? given.expressions.length
          : given?.type !== 'StringLiteral'
      )
        return placeOfNode(module, node);
    }
  }
}

const TEXT_FILES = '**/*.{css,scss,sass,less,html,svg}';
const NO_OUTPUT = ['**/node_modules/**', '{dist,build,out,coverage}/**'];

/** The project's style sheets and pages, the files of data that its modules import, and all that those import. */
async function readOtherFiles({ root, inputs, modules }: Pruning): Promise<string[]> {
  const imported = modules
    .flatMap(({ targets }) => [...targets.values()])
    .flatMap((target) =>
      'file' in target && /\.(?:s?css|sass|less|html|svg|json)$/.test(target.file ?? '')
        ? target.file!
        : [],
    );
  const files = new Set([
    ...(await glob(TEXT_FILES, { cwd: root, absolute: true, ignore: NO_OUTPUT })),
    ...imported,
  ]);
  const texts: string[] = [];
  for (const file of files) {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    inputs.add(file);
    texts.push(fs.readFileSync(file, 'utf8'));
    for (const [, source] of texts.at(-1)!.matchAll(/@import\s+(?:url\(\s*)?["']?([^"')\s;]+)/g)) {
      files.add(path.resolve(path.dirname(file), source!));
    }
  }
  return texts;
}

export interface Pruning {
  readonly root: string;
  readonly inputs: Inputs;
  readonly modules: readonly Module[];
  readonly systems: readonly BuiltSystem[];
  /** The CSS of all compiled styles. */
  readonly texts: readonly string[];
  /** The library's `createThemeSwitch`. */
  createSwitch(themes: readonly ThemeState[], options: { key: string }): SwitchState;
}

function pruneFamily(
  members: readonly BuiltSystem[],
  words: ReadonlySet<string>,
  pruning: Pruning,
): number {
  const { prefix } = members[0]!.settings;
  const tokens = members.flatMap(({ settings }) => listTable(settings.tokens));
  const variables = new Set(tokens.map((each) => variableOf(prefix, each)));
  const themes = members.flatMap((member) => [...member.themes.values()]);
  const rules = [
    ...members.flatMap(({ settings }) => settings.rootRules),
    ...themes.flatMap((theme) => theme.rules),
  ];
  /** A twin's name is that of its token with a condition after it. */
  const tokenOf = (name: string): string =>
    variables.has(name) ? name : name.slice(0, name.lastIndexOf('--'));

  const references = new Map<string, string[]>();
  for (const { css } of new Set(rules)) {
    for (const { name, start, end } of findVariables(css)) {
      references.set(tokenOf(name), [
        ...(references.get(tokenOf(name)) ?? []),
        ...wordsOf(css.slice(start, end)).map(tokenOf),
      ]);
    }
  }
  const isNamed = (each: Listed): boolean =>
    [
      variableOf(prefix, each),
      variableOf(prefix, each).slice(2),
      `$${each.scale}$${each.name}`,
    ].some((word) => words.has(word) || words.has(`-${word}`));
  const kept = new Set(tokens.filter(isNamed).map((each) => variableOf(prefix, each)));
  for (const name of kept)
    for (const other of references.get(name) ?? []) if (variables.has(other)) kept.add(other);

  function prune(css: string): string {
    const unused = findVariables(css).filter(
      ({ name }) => variables.has(tokenOf(name)) && !kept.has(tokenOf(name)),
    );
    return [...unused, { start: css.length }]
      .map(({ start }, index) => css.slice(unused[index - 1]?.end ?? 0, start))
      .join('');
  }
  // The declarations of the sheets hold these very objects. Their names stay, and are only labels.
  for (const rule of new Set(rules)) Object.assign(rule, { css: prune(rule.css) });
  for (const theme of themes) Object.assign(theme, { template: prune(theme.template) });
  for (const { settings } of members) {
    const { shared, whole } = settings.tokenSets.at(-1)!;
    for (const each of [shared, whole])
      if (each) Object.assign(each, { light: prune(each.light), dark: prune(each.dark) });
  }
  for (const { switches } of members) {
    for (const [site, old] of switches)
      Object.assign(switches.get(site)!, { rules: pruning.createSwitch(old.themes, old).rules });
  }
  return variables.size - kept.size;
}

/** Prunes each system that allows it. Gives the number of tokens left out, and why others were not. */
export async function pruneTokens(
  pruning: Pruning,
): Promise<{ count: number; warnings: string[] }> {
  const { modules, systems, texts } = pruning;
  const openCall = findOpenTokenCall(modules);
  if (openCall)
    return {
      count: 0,
      warnings: [`${openCall}: No token is left out, since token() may get any name here.`],
    };

  const sources = modules.map(({ source }) => source);
  const all = [...texts, ...sources, ...(await readOtherFiles(pruning))];
  const words = new Set(all.flatMap(wordsOf));
  const readsValues = sources.some((source) =>
    /(?<!\bcss)\.tokens\b|[{,]\s*tokens\s*[,}].*=(?!>)|\[["']tokens/.test(source),
  );

  let count = 0;
  const warnings: string[] = [];
  for (const { site, relatives } of systems.filter((system) => system.relatives[0] === system)) {
    if (relatives.some(({ isOpen, hasOtherThemes }) => isOpen || hasOtherThemes)) {
      warnings.push(
        `${placeOfNode(site.module, site.node)}: No token of this system is left out, since some of its styles stay interpreted.`,
      );
      continue;
    }
    count += pruneFamily(relatives, words, pruning);
    for (const system of readsValues ? [] : relatives) {
      system.values = {};
      for (const theme of system.themes.values()) Object.assign(theme, { tokens: {} });
    }
  }
  return { count, warnings };
}

import fs from 'node:fs';
import type { Program } from '@babel/types';
import { compileTags, TEXT_ENTRY } from '../../compile-tags';
import { shortPath } from '../../files';
import { compileSheetFile, SHEET_FILE } from '../../sheet-module';
import { programOf } from '../../syntax-tree';
import { readExports, readImports } from './links';
import type { Module } from './module';
import { readScopes } from './scopes';
import { scriptsOfVue, templateOfVue } from './vue';

/** The files that are read as scripts. */
export const READABLE = /\.(?:[cm]?[jt]s|[jt]sx|vue|sheet\.css)$/i;

/** In any other text, such as an Astro or MDX page, this finds the imports. */
const IMPORT = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+)["']/g;

function parseSource(
  source: string,
  file: string,
): { script: string; program?: Program | undefined } {
  if (!READABLE.test(file)) return { script: '' };
  const scripts = file.endsWith('.vue') ? scriptsOfVue(source) : source;
  const script = scripts + (file.endsWith('.vue') ? templateOfVue(source) : '');
  const program = programOf(script, file);
  return program || script === scripts
    ? { script, program }
    : { script: scripts, program: programOf(scripts, file) };
}

/** Reads a file. `warnings` gets those of a `.sheet.css` file. */
export function readModule(file: string, root: string, warnings: string[]): Module {
  const shown = shortPath(file, root);
  const sheet = SHEET_FILE.test(file) ? compileSheetFile(file, root) : undefined;
  warnings.push(...(sheet?.warnings ?? []));
  const source = sheet?.code ?? fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  // A mistake in a template gets its place in the file.
  if (!sheet && source.includes(TEXT_ENTRY)) {
    compileTags(file.endsWith('.vue') ? scriptsOfVue(source) : source, shown);
  }

  const { script, program } = parseSource(source, file);
  const module: Module = {
    file,
    shown,
    source,
    script,
    barrier: program ? undefined : 'The compiler cannot read this file.',
    program,
    bindings: new Map(),
    bindingOf: new Map(),
    exports: new Map(),
    stars: [],
    sources: [],
    lateSources: program ? [] : [...source.matchAll(IMPORT)].map((match) => match[1]!),
    targets: new Map(),
    calls: [],
    elements: [],
    cssNodes: [],
    dialectOffsets: [],
  };
  if (program) {
    readImports(module);
    readScopes(module);
    readExports(module);
  }
  return module;
}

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

function parseSource(source: string, file: string): Program | undefined {
  if (!file.endsWith('.vue')) return programOf(source, file);
  const scripts = scriptsOfVue(source);
  return programOf(scripts + templateOfVue(source), file) ?? programOf(scripts, file);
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

  const program = READABLE.test(file) ? parseSource(source, file) : undefined;
  const module: Module = {
    file,
    shown,
    source,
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

import fs from 'node:fs';
import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';
import type MagicString from 'magic-string';
import { type Compilation, compileProgram } from '../compiler/compile';
import { applyEdits, hashOfSource, type ModuleEdits } from '../compiler/output/editor';
import type { Alias, Resolving } from '../compiler/program/resolve';
import { shortPath } from '../files';
import type { CompileSettings } from '../options';
import { compileSheetFile } from '../sheet-module';

/** What the compiler needs from a bundler's configuration. */
export interface Project extends Resolving {
  readonly root: string;
  readonly aliases: readonly Alias[];
  /** The folders and files that the bundler writes. */
  readonly outputs: readonly string[];
}

/** Holds the result of the compiler for the build that is under way. */
export interface Session {
  /** Nothing in development, or after a failure. */
  readonly compilation: Compilation | undefined;
  /** The files that the last run read, also if it failed. */
  readonly inputs: readonly string[];
  /** Compiles the whole program again, since an edit of one file can change the output of any. */
  run(project: Project): Promise<Compilation>;
  editsOf(id: string): ModuleEdits | undefined;
  /** The compiled form of a script, if it has one. */
  edit(source: string, id: string): MagicString | undefined;
  /** The compiled module of a `.sheet.css` file, if it has one. */
  editSheet(file: string): string | undefined;
}

/** The scripts that the compiler edits. */
export const EDITED = /\.(?:[cm]?[jt]s|[jt]sx|vue)(?:\?|$)/i;

function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    // A plugin made the module up, or the build has yet to write the folder.
    return file;
  }
}

const isInside = (file: string, folder: string): boolean =>
  `${file}${path.sep}`.startsWith(path.join(folder, path.sep));

/** Vue's plugins map each block to the file that they were given, so its lines must not move. */
function keepLines(source: string, own: ModuleEdits): ModuleEdits {
  const edits = own.edits.map((edit) => {
    const breaks = source.slice(edit.start, edit.end).replace(/[^\n]/g, '');
    return { ...edit, text: edit.text.replace(/\)$/, `${breaks})`) };
  });
  return { ...own, edits };
}

export function createSession(settings: CompileSettings): Session {
  const { compile, include, prefix, pruneTokens, uses, alias = {} } = settings;
  const options = { include, prefix, pruneTokens, uses, isStrict: compile === 'strict' };
  const ownAliases = Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
  const fileOf = (id: string): string => realPathOf(id.replace(/\?.*/s, ''));
  let root = '';
  let compilation: Compilation | undefined;
  let inputs: string[] = [];

  async function run(project: Project): Promise<Compilation> {
    root = realPathOf(path.resolve(project.root));
    const skipped = project.outputs
      .map((output) => path.resolve(root, path.relative(project.root, output)))
      .map(realPathOf)
      .filter((output) => !isInside(root, output));
    const read = new Set<string>();
    try {
      return (compilation = await compileProgram({
        ...project,
        ...options,
        root,
        aliases: [...ownAliases, ...project.aliases],
        skipped,
        inputs: read,
      }));
    } catch (error) {
      compilation = undefined;
      throw error;
    } finally {
      // A server's script may import the output. To watch that would never end.
      inputs = [...read].filter(
        (file) => fs.existsSync(file) && !skipped.some((output) => isInside(file, output)),
      );
    }
  }

  const editsOf = (id: string): ModuleEdits | undefined => compilation?.edits[fileOf(id)];

  function edit(source: string, id: string): MagicString | undefined {
    const own = editsOf(id);
    if (!own) return;
    if (own.sourceHash === hashOfSource(source))
      return applyEdits(source, /\.vue(?:\?|$)/.test(id) ? keepLines(source, own) : own);
    // A query can ask for something made from the file: its text, its URL, or one of its blocks.
    if (id.includes('?')) return;
    throw new AtomsheetError(
      `${shortPath(fileOf(id), root)} is not what the compiler read: it changed during the build, or another plugin loads it. Build again, or leave the file out of "include".`,
    );
  }

  return {
    get compilation() {
      return compilation;
    },
    get inputs() {
      return inputs;
    },
    run,
    editsOf,
    edit,
    editSheet: (file) =>
      editsOf(file) && edit(compileSheetFile(fileOf(file), root).code, file)?.toString(),
  };
}

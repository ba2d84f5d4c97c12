import {
  applyEdits,
  compileTags,
  hashOfSource,
  shortPath,
  TEXT_ENTRY,
} from '@atomsheet/build/internal';
import { AtomsheetError } from '@atomsheet/core';
import MagicString from 'magic-string';
import type { LoaderOptions, Plan } from '../plan';
import { wrapRoot } from './root';

/** Compiles a module's css tags, and makes the edits that a plan has for it. */
export function compileModule(
  source: string,
  file: string,
  root: string,
  plan: Plan | undefined,
): MagicString | undefined {
  const shown = shortPath(file, root);
  const tagged = source.includes(TEXT_ENTRY) ? compileTags(source, shown) : undefined;
  const edits = plan?.edits[file];
  if (!edits) return tagged;
  if (edits.sourceHash !== hashOfSource(source)) {
    throw new AtomsheetError(
      `${shown} is not as it was when the build began. If another loader changes it, ` +
        'make withAtomsheet the outermost wrapper. Otherwise build again.',
    );
  }
  return applyEdits(source, edits, [], tagged);
}

export function editModule(
  source: string,
  file: string,
  options: LoaderOptions,
  plan: Plan | undefined,
): MagicString | undefined {
  const output = compileModule(source, file, options.root, plan);
  if (!plan?.roots.includes(file)) return output;
  return wrapRoot(output ?? new MagicString(source), file, options.linker, plan.asset);
}

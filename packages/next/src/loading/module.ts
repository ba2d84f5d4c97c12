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
import { type Wrapper, wrapRoot } from './root';
import { specifierOf } from './specifier';

const PROVIDER: Wrapper = { name: 'NextStyleProvider', from: 'atomsheet/next', props: {} };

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

/** Makes all the changes to a script. */
export function editModule(
  source: string,
  file: string,
  options: LoaderOptions,
  plan: Plan | undefined,
): MagicString | undefined {
  const output = compileModule(source, file, options.root, plan);
  if (!(plan?.roots ?? options.providedRoots)?.includes(file)) return output;

  const wrapped = output ?? new MagicString(source);
  const wrapper = plan
    ? { name: 'StyleFile', from: specifierOf(options.linker, file), props: { asset: plan.asset } }
    : PROVIDER;
  // In development the file may be half written, which Next reports better.
  if (wrapRoot(wrapped, file, wrapper) || !plan) return wrapped;
  throw new AtomsheetError(
    `${shortPath(file, options.root)}: The CSS file is linked around this file's component. ` +
      'Check its syntax, and write the component as "export default".',
  );
}

import { DEV } from '../development';
import type { ParsedBlock, ParsedElement, Rule } from '../parser/model';
import type { Placed } from '../resolver/levels';
import { atomOf } from './atom';

/** A class string, and its atoms. */
export interface Rendered {
  readonly className: string;
  readonly rules: readonly Rule[];
  /** Stands for the store that took the rules last. */
  stamp?: object;
}

/** The renderer. Atoms stay in written order, which a later merge of the string relies on. */
export function renderClasses(
  blocks: readonly ParsedBlock[],
  placed: readonly Placed[],
  tidy?: ParsedElement['tidy'],
): Rendered {
  let names: string[] = [];
  for (const block of blocks) names.push(...block.classes);
  names = tidy?.(names) ?? names;

  let label: ParsedBlock['label'];
  const rules = placed.map((each) => {
    const atom = atomOf(each.declaration, each.level);
    if (DEV) {
      if (each.block.label && each.block.label !== label) names.push(each.block.label);
      label = each.block.label;
    }
    names.push(atom.name);
    return atom;
  });
  return { className: names.join(' '), rules };
}

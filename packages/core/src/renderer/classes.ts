import { DEV } from '../development';
import type { ParsedBlock, Rule } from '../parser/model';
import type { Placed } from '../resolver/levels';
import { atomOf } from './atom';

/** A class string, and the rules that it needs. */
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
  mergeClasses?: (classNames: string) => string,
): Rendered {
  let names: string[] = [];
  const rules: Rule[] = [];
  for (const block of blocks) names.push(...block.classes);
  if (mergeClasses && names.length) names = [mergeClasses(names.join(' '))];

  let label: ParsedBlock['label'];
  for (const each of placed) {
    const atom = atomOf(each.declaration, each.level);
    if (DEV) {
      if (each.block.label && each.block.label !== label) names.push(each.block.label);
      label = each.block.label;
    }
    names.push(atom.name);
    rules.push(...(each.declaration.needs ?? []), atom);
  }
  return { className: names.join(' '), rules };
}

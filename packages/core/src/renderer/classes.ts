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
  const outside = blocks.flatMap((block) => block.classes);
  const names = mergeClasses && outside.length ? [mergeClasses(outside.join(' '))] : outside;
  const rules = placed.flatMap(({ declaration, block, level }, index) => {
    const atom = atomOf(declaration, level);
    if (DEV) {
      if (block.label && block.label !== placed[index - 1]?.block.label) names.push(block.label);
    }
    names.push(atom.name);
    return [...(declaration.needs ?? []), atom];
  });
  return { className: names.join(' '), rules };
}

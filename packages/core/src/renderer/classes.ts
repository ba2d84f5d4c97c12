import { DEV } from '../development';
import type { BlockModel } from '../model/sheet';
import type { Placed } from '../resolver/levels';
import type { Resolvable } from '../resolver/resolvable';
import { type Atom, atomOf } from './atom';

/** A class string, and its atoms. */
export interface Rendered {
  readonly className: string;
  readonly rules: readonly Atom[];
  /** Stands for the store that took the rules last. */
  stamp: object | undefined;
}

/** The renderer. Atoms stay in written order, which a later merge of the string relies on. */
export function renderClasses(
  blocks: readonly BlockModel[],
  placed: readonly Placed[],
  tidy?: Resolvable['tidy'],
): Rendered {
  const outside: string[] = [];
  blocks.forEach((block) => block.classes.forEach((name) => outside.push(name)));
  const names = tidy?.(outside) ?? outside;

  const rules = placed.map((each, index) => {
    const atom = atomOf(each.declaration, each.level);
    if (DEV) {
      const { label } = each.block;
      if (label && label !== placed[index - 1]?.block.label) names.push(label);
    }
    names.push(atom.name);
    return atom;
  });
  return { className: names.join(' '), rules, stamp: undefined };
}

import { type Data, type Entry, isData } from '../data';
import type { Resolvable } from './resolvable';
import { activeBlocks, choiceOf } from './selection';
import { initialOf } from './steps';

/** A selection in which the given defaults stand in for what the caller left out. */
function withDefaults(selection: Data, defaults: readonly Entry[]): Data {
  const filled = defaults.map(([name, value]) => {
    const choice = choiceOf(selection, name);
    if (!isData(choice)) return [name, choice === undefined ? value : choice];
    return [name, initialOf(choice) === undefined ? { ...choice, initial: value } : choice];
  });
  return { ...selection, ...Object.fromEntries(filled) };
}

/** One element that is `base` with `top` over it. They share their defaults, and `top` has the say. */
export function layerElements(base: Resolvable, top: Resolvable): Resolvable {
  const spell = top.spell ?? base.spell;
  const own = Object.entries(top.defaults).filter(([, value]) => value !== undefined);
  const inherited = Object.entries(base.defaults).filter(
    ([name]) => choiceOf(top.defaults, name) === undefined,
  );

  return {
    blocks: [...base.blocks, ...top.blocks],
    variantNames: [...new Set([...base.variantNames, ...top.variantNames])],
    defaults: Object.fromEntries([...inherited, ...own]),
    spell,
    tidy: top.tidy ?? base.tidy,
    select: (selection) => [
      ...activeBlocks({ spell, ...base }, withDefaults(selection, own)),
      ...activeBlocks({ spell, ...top }, withDefaults(selection, inherited)),
    ],
  };
}

import { type Data, isData } from '../data';
import type { ParsedElement } from '../parser/model';
import { initialOf } from './responsive';
import { activeBlocks, choiceOf } from './selection';

/** A selection in which the given defaults stand in for what the caller left out. */
function withDefaults(selection: Data, defaults: readonly (readonly [string, string])[]): Data {
  const filled = defaults.map(([name, value]) => {
    const choice = choiceOf(selection, name);
    if (!isData(choice)) return [name, choice === undefined ? value : choice];
    return [name, initialOf(choice) === undefined ? { ...choice, initial: value } : choice];
  });
  return { ...selection, ...Object.fromEntries(filled) };
}

/** One element that is `base` with `top` over it. They share their defaults, and `top` has the say. */
export function layerElements(base: ParsedElement, top: ParsedElement): ParsedElement {
  const namedConditions = top.namedConditions ?? base.namedConditions;
  const inherited = [...base.defaults].filter(([name]) => !top.defaults.has(name));

  return {
    blocks: [...base.blocks, ...top.blocks],
    variants: [...base.variants, ...top.variants],
    defaults: new Map([...base.defaults, ...top.defaults]),
    namedConditions,
    mergeClasses: top.mergeClasses ?? base.mergeClasses,
    select: (selection) => [
      ...activeBlocks({ namedConditions, ...base }, withDefaults(selection, [...top.defaults])),
      ...activeBlocks({ namedConditions, ...top }, withDefaults(selection, inherited)),
    ],
  };
}

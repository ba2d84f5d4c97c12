import { cached, childOf, type Data, isData, type Trail } from '../data';
import { DEV } from '../development';
import type { ParsedBlock, ParsedElement } from '../parser/model';
import { type Rendered, renderClasses } from '../renderer/classes';
import { resolveLevels } from '../resolver/levels';
import { activeBlocks, choiceOf } from '../resolver/selection';
import { warnOfUnknownValues } from './warnings';

/**
 * A node in a tree of past results, which all engines share. The tree hangs on a call's first
 * element. A path names the choice for each variant, then the next element, which is held weakly.
 */
export interface Memo extends Trail<ParsedElement> {
  byChoice?: Map<unknown, Memo> | undefined;
  result?: Rendered | undefined;
  /** At the root: how many results the tree has. */
  count?: number;
}

/** Selections multiply, so a tree starts again when it holds this many results. */
const MAX_RESULTS = 2000;

/** Stands for every value that no term of the element mentions. No value has a space. */
const UNKNOWN = ' ';

/** Every field is there from the start, so that the hot path meets one shape. */
function createNode(trail: Memo['trail']): Memo {
  return { trail, count: 0, byChoice: undefined, result: undefined };
}

function step(node: Memo, key: unknown): Memo {
  return cached((node.byChoice ??= new Map()), key, () => createNode(node.trail));
}

function stepByValue(node: Memo, variant: string, value: unknown): Memo {
  const isMentioned = ({ terms }: ParsedBlock): boolean =>
    terms.some(({ name, values }) => name === variant && values.includes(String(value)));
  return (
    node.byChoice?.get(value) ??
    step(node, value == null || node.trail.at(-1)!.blocks.some(isMentioned) ? value : UNKNOWN)
  );
}

function stepByChoice(node: Memo, variant: string, choice: unknown): Memo {
  if (!isData(choice)) return stepByValue(node, variant, choice);
  // No key or value is this function, so it opens and closes the pairs of a responsive choice.
  node = step(node, step);
  for (const key in choice) node = stepByValue(step(node, key), variant, choice[key]);
  return step(node, step);
}

/** Goes down the tree by one element. The hot path: an index is faster here than `for…of`. */
export function descend(from: Memo | undefined, element: ParsedElement, selection: Data): Memo {
  const { variantNames } = element;
  let node: Memo = from ? childOf(from, element) : (element.memo ??= createNode([element]));
  for (let index = 0; index < variantNames.length; index++) {
    const choice = choiceOf(selection, variantNames[index]!);
    node = node.byChoice?.get(choice) ?? stepByChoice(node, variantNames[index]!, choice);
  }
  return node;
}

/** Resolves and renders the elements on the way to a node, unless that was done before. */
export function resultOf(node: Memo, selection: Data): Rendered {
  if (DEV) warnOfUnknownValues(node.trail, selection);
  return (node.result ??= render(node.trail, selection));
}

function render(elements: readonly ParsedElement[], selection: Data): Rendered {
  if (++(elements[0]!.memo as Required<Memo>).count > MAX_RESULTS) elements[0]!.memo = undefined;

  const blocks = elements.flatMap((element) => activeBlocks(element, selection));
  const tidy = elements.find((element) => element.tidy)?.tidy;
  return renderClasses(blocks, resolveLevels(blocks), tidy);
}

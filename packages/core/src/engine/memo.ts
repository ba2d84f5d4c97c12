import { cached, childOf, type Data, isData } from '../data';
import type { ParsedElement, Variant } from '../parser/model';
import { type Rendered, renderClasses } from '../renderer/classes';
import { resolveLevels } from '../resolver/levels';
import { activeBlocks, choiceOf } from '../resolver/selection';

/**
 * A tree of past results, shared by all engines. A path through it names an element, then the value
 * of each of its variants, then the next element. Elements are held weakly.
 */
interface Node {
  children?: WeakMap<object, Node>;
  byValue?: Node[];
  byCondition?: Map<string, Node>;
  result?: Rendered;
}

/** Selections multiply, so the tree starts again when it holds this many results. */
const MAX_RESULTS = 10_000;

const UNDEFINED = 0;
const NULL = 1;
const UNKNOWN = 2;
const END_OF_CONDITIONS = 3;
const FIRST_VALUE = 4;

let root: Node = {};
let results = 0;

function slotOf({ values }: Variant, choice: unknown): number {
  if (choice === undefined) return UNDEFINED;
  if (choice === null) return NULL;
  if (isData(choice)) return END_OF_CONDITIONS;
  const position = values.get(String(choice));
  return position === undefined ? UNKNOWN : FIRST_VALUE + position;
}

function step(node: Node, slot: number): Node {
  return ((node.byValue ??= [])[slot] ??= {});
}

/** Resolves and renders elements under a selection, or finds the earlier result. */
export function renderElements(elements: readonly ParsedElement[], selection: Data): Rendered {
  let node = root;
  for (const element of elements) {
    node = childOf(node, element);
    for (const variant of element.variants) {
      const choice = choiceOf(selection, variant.name);
      if (isData(choice)) {
        for (const key in choice) {
          node = cached((node.byCondition ??= new Map()), key, () => ({}));
          node = step(node, slotOf(variant, choice[key]));
        }
      }
      node = step(node, slotOf(variant, choice));
    }
  }

  if (!node.result) {
    if (++results > MAX_RESULTS) {
      root = {};
      results = 0;
    }
    const blocks = elements.flatMap((element) => activeBlocks(element, selection));
    const merge = elements.find((element) => element.mergeClasses)?.mergeClasses;
    node.result = renderClasses(blocks, resolveLevels(blocks), merge);
  }
  return node.result;
}

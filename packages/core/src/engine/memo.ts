import { childOf, type Data } from '../data';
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
  result?: Rendered;
}

/** Selections multiply, so the tree starts again when it holds this many results. */
const MAX_RESULTS = 10_000;

const UNDEFINED = 0;
const NULL = 1;
const UNKNOWN = 2;
const FIRST_VALUE = 3;

let root: Node = {};
let results = 0;

function slotOf({ values }: Variant, choice: unknown): number {
  if (choice === undefined) return UNDEFINED;
  if (choice === null) return NULL;
  const position = values.get(String(choice));
  return position === undefined ? UNKNOWN : FIRST_VALUE + position;
}

/** Resolves and renders elements under a selection, or finds the earlier result. */
export function renderElements(elements: readonly ParsedElement[], selection: Data): Rendered {
  let node = root;
  for (const element of elements) {
    node = childOf(node, element);
    for (const variant of element.variants) {
      node = (node.byValue ??= [])[slotOf(variant, choiceOf(selection, variant.name))] ??= {};
    }
  }

  if (!node.result) {
    if (++results > MAX_RESULTS) {
      root = {};
      results = 0;
    }
    const blocks = elements.flatMap((element) => activeBlocks(element, selection));
    node.result = renderClasses(blocks, resolveLevels(blocks));
  }
  return node.result;
}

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
  /** Its first children by choice are a chain, which is faster and smaller than a map. */
  byChoice?: Memo | undefined;
  readonly sibling?: Memo | undefined;
  readonly key?: unknown;
  /** The children that the chain has no room for. */
  nested?: Map<unknown, Memo>;
  result?: Rendered | undefined;
  /** Its place in its chain. At the root: how many results the tree has. */
  count?: number;
}

/** Past this many links, a map is faster. */
const MAX_CHAIN = 8;

/** Selections multiply, so a tree starts again when it holds this many results. */
const MAX_RESULTS = 2000;

/** Stands for every value that no term of the element mentions. No value has a space. */
const UNKNOWN = ' ';

/** The fields of the hot path are there from the start, so that it meets one shape. */
function createNode(trail: Memo['trail'], key?: unknown, sibling?: Memo): Memo {
  return {
    trail,
    key,
    sibling,
    count: sibling ? sibling.count! + 1 : 0,
    byChoice: undefined,
    result: undefined,
  };
}

function find(node: Memo, key: unknown): Memo | undefined {
  for (let child = node.byChoice; child; child = child.sibling) if (child.key === key) return child;
  return node.nested?.get(key);
}

function step(node: Memo, key: unknown): Memo {
  const create = (): Memo => createNode(node.trail, key, node.byChoice);
  return (
    find(node, key) ??
    (node.byChoice?.count === MAX_CHAIN - 1
      ? cached((node.nested ??= new Map()), key, create)
      : (node.byChoice = create()))
  );
}

/** Values that no term mentions share one child, so that user data cannot fill the tree. */
function stepByValue(node: Memo, value: unknown): Memo {
  return (
    find(node, value) ??
    step(
      node,
      value == null ||
        node.trail
          .at(-1)!
          .blocks.some((block) => block.terms.some((term) => term.values.includes(String(value))))
        ? value
        : UNKNOWN,
    )
  );
}

function stepByChoice(node: Memo, choice: unknown): Memo {
  if (!isData(choice)) return stepByValue(node, choice);
  // No key or value is this function, so it opens and closes the pairs of a responsive choice.
  node = step(node, step);
  for (const key in choice) node = stepByValue(step(node, key), choice[key]);
  return step(node, step);
}

/** Goes down the tree by one element. This is the hot path. */
export function descend(from: Memo | undefined, element: ParsedElement, selection: Data): Memo {
  let node: Memo = from ? childOf(from, element) : (element.memo ??= createNode([element]));
  for (const name of element.variantNames) {
    const choice = choiceOf(selection, name);
    node = find(node, choice) ?? stepByChoice(node, choice);
  }
  return node;
}

/** Resolves and renders the elements on the way to a node, unless that was done before. */
export function resultOf(node: Memo, selection: Data): Rendered {
  const elements = node.trail;
  if (DEV) warnOfUnknownValues(elements, selection);
  if (node.result) return node.result;

  if (++(elements[0]!.memo as Required<Memo>).count > MAX_RESULTS) elements[0]!.memo = undefined;
  const blocks: ParsedBlock[] = [];
  let tidy: ParsedElement['tidy'];
  for (const element of elements) {
    blocks.push(...activeBlocks(element, selection));
    tidy ??= element.tidy;
  }
  return (node.result = renderClasses(blocks, resolveLevels(blocks), tidy));
}

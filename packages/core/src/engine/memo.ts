import { cached, cachedWeakly } from '../cache';
import { type Data, isData } from '../data';
import { DEV } from '../development';
import type { BlockModel } from '../model/sheet';
import { renderClasses, type Rendered } from '../renderer/classes';
import { resolveLevels, survivorsOf } from '../resolver/levels';
import type { Resolvable } from '../resolver/resolvable';
import { activeBlocks, choiceOf } from '../resolver/selection';
import { warnOfUnknownValues } from './warnings';

/**
 * A node in a tree of past results, which all engines share. A path names an element, the choice
 * for each of its variants, the next element, and so on.
 */
export interface Memo {
  /** The elements on the way to it. */
  readonly elements: readonly Resolvable[];
  /** The variants of the last of them. Having them here spares a repeated call two far reads. */
  readonly variantNames: readonly string[];
  /** The choice that leads to it. */
  readonly key: unknown;
  /** Its first children by choice are a chain, which takes less time and memory than a map. */
  firstChild: Memo | undefined;
  readonly sibling: Memo | undefined;
  result: Rendered | undefined;
  /** The children by choice that the chain has no room for. */
  moreChildren?: Map<unknown, Memo> | undefined;
  byElement?: WeakMap<Resolvable, Memo> | undefined;
  /** For a call's first element: how many results are under it. */
  resultCount?: number;
}

/** Past this many links, a map is faster. */
const MAX_CHAIN = 8;

/** Selections multiply, so an element's tree starts again when it holds this many results. */
const MAX_RESULTS = 2000;

/** The key for every value that no term of the element mentions. */
const UNKNOWN_VALUE = /* @__PURE__ */ Symbol();

/** The key before and after the pairs of a responsive choice. */
const RESPONSIVE = /* @__PURE__ */ Symbol();

const roots = /* @__PURE__ */ new WeakMap<Resolvable, Memo>();

/** The fields of the hot path are there from the start, so that it meets one shape. */
function createNode(elements: Memo['elements'], key?: unknown, sibling?: Memo): Memo {
  const { variantNames } = elements.at(-1)!;
  return { elements, variantNames, key, sibling, firstChild: undefined, result: undefined };
}

function find(node: Memo, key: unknown): Memo | undefined {
  for (let child = node.firstChild; child; child = child.sibling) {
    if (child.key === key) return child;
  }
  return node.moreChildren?.get(key);
}

function chainLength(link: Memo | undefined): number {
  return link ? 1 + chainLength(link.sibling) : 0;
}

function addChild(node: Memo, key: unknown): Memo {
  return chainLength(node.firstChild) < MAX_CHAIN
    ? (node.firstChild = createNode(node.elements, key, node.firstChild))
    : cached((node.moreChildren ??= new Map()), key, () => createNode(node.elements, key));
}

function step(node: Memo, key: unknown): Memo {
  return find(node, key) ?? addChild(node, key);
}

function isMentioned(value: unknown, { blocks }: Resolvable): boolean {
  const text = String(value);
  return blocks.some((block) => block.terms.some((term) => term.values.includes(text)));
}

/** Values that no term mentions share one child, so that user data cannot fill the tree. */
function stepByValue(node: Memo, value: unknown): Memo {
  return (
    find(node, value) ??
    step(node, value == null || isMentioned(value, node.elements.at(-1)!) ? value : UNKNOWN_VALUE)
  );
}

function stepByChoice(node: Memo, choice: unknown): Memo {
  if (!isData(choice)) return stepByValue(node, choice);
  node = step(node, RESPONSIVE);
  for (const key in choice) node = stepByValue(step(node, key), choice[key]);
  return step(node, RESPONSIVE);
}

/** The node of the calls that start with an element. */
export function rootOf(element: Resolvable): Memo {
  return cachedWeakly(roots, element, () => createNode([element]));
}

/** Goes down from an element's node by its variants. On this hot path, `for…of` is slower. */
export function choose(start: Memo, selection: Data): Memo {
  const { variantNames } = start;
  let node = start;
  for (let index = 0; index < variantNames.length; index++) {
    const choice = choiceOf(selection, variantNames[index]!);
    node = find(node, choice) ?? stepByChoice(node, choice);
  }
  return node;
}

/** Goes down the tree by one element. */
export function descend(from: Memo | undefined, element: Resolvable, selection: Data): Memo {
  const byElement = from ? (from.byElement ??= new WeakMap()) : roots;
  let node: Memo | undefined = byElement.get(element);
  if (!node) byElement.set(element, (node = createNode([...(from?.elements ?? []), element])));
  return choose(node, selection);
}

function countResult(root: Memo): void {
  root.resultCount = (root.resultCount ?? 0) + 1;
  if (root.resultCount <= MAX_RESULTS) return;
  root.resultCount = 0;
  root.firstChild = root.moreChildren = root.byElement = undefined;
}

function needsNoLevels(elements: Memo['elements'], selection: Data): boolean {
  const { isSettled, variantNames } = elements[0]!;
  return (
    !!isSettled &&
    elements.length === 1 &&
    !variantNames.some((name) => isData(choiceOf(selection, name)))
  );
}

/** It stands apart from `resultOf`, so that the optimiser keeps a repeated call small. */
function renderElements(elements: Memo['elements'], selection: Data): Rendered {
  countResult(rootOf(elements[0]!));
  const blocks = elements.reduce<BlockModel[]>(
    (all, element) => all.concat(activeBlocks(element, selection)),
    [],
  );
  const tidy = elements.find((element) => element.tidy)?.tidy;
  const resolve = needsNoLevels(elements, selection) ? survivorsOf : resolveLevels;
  return renderClasses(blocks, resolve(blocks), tidy);
}

/** Resolves and renders the elements on the way to a node, unless that was done before. */
export function resultOf(node: Memo, selection: Data): Rendered {
  if (DEV) warnOfUnknownValues(node.elements, selection);
  return (node.result ??= renderElements(node.elements, selection));
}

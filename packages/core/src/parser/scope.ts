import { cached, remember } from '../cache';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { type Declaration, type Selector, slotOf } from '../model/declaration';
import { parseBody } from './declaration';
import { nest, type Nesting } from './nest';
import { AMPERSAND, isCombinator } from './nesting';
import { type MarkerOf, parseSelector } from './selector';

/**
 * Where in an element a block stands. Sheets say the same things over and over, so scopes form a
 * tree that all of them share, and each scope keeps the declarations that were read in it.
 */
export interface Scope extends Nesting {
  readonly selectors: readonly Selector[];
  /** The characters in its selectors, each with the at-rules around it. */
  readonly length: number;
  /** Whether a selector ends in a combinator. It can be continued, but a level would be its subject. */
  readonly isUnfinished: boolean;
  readonly nested: Map<string, Scope>;
  readonly declared: Map<string, Map<unknown, readonly Declaration[]>>;
}

export function createScope(nesting: Nesting, path: Path, markerOf?: MarkerOf): Scope {
  const selectors = nesting.sources.map((source) => ({
    ...parseSelector(source, path, markerOf!),
    root: nesting.root,
  }));
  const around = nesting.conditions.join().length;
  const length = selectors.reduce((sum, { lead, tail }) => sum + around + (lead + tail).length, 0);
  const isUnfinished = nesting.sources.some((source) => source.slice(-1).some(isCombinator));
  return { ...nesting, selectors, length, isUnfinished, nested: new Map(), declared: new Map() };
}

/** The root of the shared tree. */
export const ELEMENT_SCOPE = /* @__PURE__ */ createScope(
  { sources: [[AMPERSAND]], conditions: [] },
  [],
);

/** User data can fill the tree, so it starts again at about this many bytes. */
const MAX_BYTES = 4e6;
const BYTES_PER_ENTRY = 500;
const BYTES_PER_SELECTOR_CHARACTER = 8;

let bytes = 0;

/** Counts a new scope or declaration towards that bound. */
function grow(size: number): void {
  bytes += BYTES_PER_ENTRY + size;
  if (bytes > MAX_BYTES) {
    bytes = 0;
    ELEMENT_SCOPE.nested.clear();
    ELEMENT_SCOPE.declared.clear();
  }
}

/** The scope of a selector or an at-rule inside another. `path` leads to the key's parent. */
export function nestScope(scope: Scope, key: string, path: Path, markerOf: MarkerOf): Scope {
  const known = scope.nested.get(key);
  if (known) return known;

  // A marker belongs to one sheet, so a scope that has one stays out of the tree.
  let isShared = true;
  const mark: MarkerOf = (name, place) => {
    isShared = false;
    return markerOf(name, place);
  };
  const inner = createScope(nest(scope, key, path, mark), [...path, key], mark);
  grow(key.length + inner.length * BYTES_PER_SELECTOR_CHARACTER);
  return isShared ? cached(scope.nested, key, () => inner) : inner;
}

function createDeclarations(scope: Scope, key: string, value: unknown, path: Path): Declaration[] {
  const { name, footprint, text, isImportant } = parseBody(key, value, path);
  const { conditions, selectors, position } = scope;
  if (scope.isUnfinished) {
    refuse('selector', path.at(-1), path, DEV && 'It ends in a combinator. Add "*" or a tag.');
  }
  const declarations = (text ? selectors : []).map((selector) => ({
    property: name,
    footprint,
    text,
    isImportant,
    conditions,
    selector,
    position,
    slot: slotOf(conditions, selector, name),
  }));

  grow(text.length + scope.length);
  // A list of fallbacks can change, so it is no key.
  if (!Array.isArray(value)) remember(scope.declared, key, value, declarations);
  return declarations;
}

/** The declarations of a property in a scope: one for each selector. */
export function declare(
  scope: Scope,
  key: string,
  value: unknown,
  path: Path,
): readonly Declaration[] {
  return scope.declared.get(key)?.get(value) ?? createDeclarations(scope, key, value, path);
}

import { cached, remember } from '../cache';
import type { Path } from '../error';
import type { Declaration, Selector } from '../model/declaration';
import { parseCondition } from '../syntax/query';
import { parseBody } from './declaration';
import { type MarkerOf, nestSelectors, parseSelector } from './selector';

/**
 * Where in an element a block stands. Sheets say the same things over and over, so scopes form a
 * tree that all of them share, and each scope keeps the declarations that were read in it.
 */
export interface Scope {
  readonly conditions: readonly string[];
  /** The selectors so far, written out, for further nesting. */
  readonly sources: readonly string[];
  readonly selectors: readonly Selector[];
  readonly nested: Map<string, Scope>;
  readonly declared: Map<string, Map<unknown, readonly Declaration[]>>;
}

/** The scope of some written-out selectors. */
export function createScope(
  sources: readonly string[],
  conditions: readonly string[],
  path: Path,
  markerOf?: MarkerOf,
): Scope {
  const selectors = sources.map((source) => parseSelector(source, path, markerOf!));
  return { conditions, sources, selectors, nested: new Map(), declared: new Map() };
}

/** The root of the shared tree. */
export const ELEMENT_SCOPE = /* @__PURE__ */ createScope(['&'], [], []);

/** User data can fill the tree, so it starts again at about this many bytes. */
const MAX_BYTES = 4e6;
const BYTES_PER_ENTRY = 500;

let bytes = 0;

/** Counts a new scope or declaration towards that bound. */
function spend(source: unknown): void {
  bytes += BYTES_PER_ENTRY + String(source).length;
  if (bytes > MAX_BYTES) {
    bytes = 0;
    ELEMENT_SCOPE.nested.clear();
    ELEMENT_SCOPE.declared.clear();
  }
}

/** Such a selector belongs to one sheet, so it stays out of the tree. */
export const MAY_NEED_MARKER = /\$|&[^&]*&/;

/** The scope of a selector or an at-rule inside another. `path` leads to the key's parent. */
export function nestScope(scope: Scope, key: string, path: Path, markerOf: MarkerOf): Scope {
  function create(): Scope {
    spend(key);
    return key[0] === '@'
      ? createScope(scope.sources, [...scope.conditions, parseCondition(key, path)], path, markerOf)
      : createScope(
          nestSelectors(scope.sources, key, path),
          scope.conditions,
          [...path, key],
          markerOf,
        );
  }
  return MAY_NEED_MARKER.test(key) ? create() : cached(scope.nested, key, create);
}

function createDeclarations(scope: Scope, key: string, value: unknown, path: Path): Declaration[] {
  const { name, footprint, text, isImportant } = parseBody(key, value, path);
  const { conditions, selectors } = scope;
  const declarations = (text ? selectors : []).map((selector) => ({
    property: name,
    footprint,
    text,
    isImportant,
    conditions,
    selector,
    slot: `${conditions.join('{')}{${selector.lead}${selector.tail}{${name}`,
  }));

  spend(value);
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

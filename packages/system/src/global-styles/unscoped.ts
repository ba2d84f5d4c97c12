import { DEV, type Path, refuse } from '@atomsheet/core/common';
import {
  createScope,
  type ElementContext,
  type Expand,
  expectData,
  type Nesting,
  parseBlock,
  type Scope,
} from '@atomsheet/core/parser';

/** Selectors start from nothing here, so a key is a whole selector. */
const NO_PARENT: Nesting = { sources: [[]], conditions: [] };

export function createContext(expand?: Expand, isWritten?: boolean): ElementContext {
  const markerOf = (name: string, place: Path): never =>
    refuse('element', name, place, DEV && 'Only a component sheet has elements.');
  return { markerOf, expand, isWritten, count: 0, length: 0 };
}

export function createRootScope(): Scope {
  return createScope(NO_PARENT, []);
}

/** The text of a block that can hold only declarations. */
export function printFlat(block: unknown, path: Path, context: ElementContext): string {
  return parseBlock(expectData(block, path), createRootScope(), path, context)
    .map(({ conditions, selector: { lead, tail }, text }) =>
      conditions.length || lead || tail
        ? refuse('block', conditions[0] ?? lead + tail, path, DEV && 'Nothing can nest here.')
        : text,
    )
    .join(';');
}

import { DEV, type Path, refuse } from '@atomsheet/core/common';
import type { Declaration } from '@atomsheet/core/model';
import { createScope, type Expand, expectData, parseBlock } from '@atomsheet/core/parser';

/** Parses a block that belongs to no element. Its keys are whole selectors. */
export function parseUnscoped(block: unknown, path: Path, expand?: Expand): Declaration[] {
  const markerOf = (name: string, place: Path): never =>
    refuse('element', name, place, DEV && 'Only a component sheet has elements.');
  return parseBlock(expectData(block, path), createScope([''], [], []), path, {
    markerOf,
    expand,
    count: 0,
  });
}

/** The text of a block that can hold only declarations. */
export function printFlat(block: unknown, path: Path, expand?: Expand): string {
  return parseUnscoped(block, path, expand)
    .map(({ conditions, selector: { lead, tail }, text }) =>
      conditions.length || lead || tail
        ? refuse('block', conditions[0] ?? lead + tail, path, DEV && 'Nothing can nest here.')
        : text,
    )
    .join(';');
}

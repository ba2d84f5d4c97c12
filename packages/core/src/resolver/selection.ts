import type { Data } from '../data';
import type { ParsedBlock, ParsedElement, Term } from '../parser/model';

/** What the caller chose for a variant. Members of `Object.prototype` are no choice. */
export function choiceOf(selection: Data, name: string): unknown {
  const choice = selection[name];
  const mayBeInherited = typeof choice === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(selection, name) ? undefined : choice;
}

function holds(
  { variant, values, isNegated }: Term,
  choice: unknown,
  element: ParsedElement,
): boolean {
  const value = choice === undefined ? element.defaults.get(variant.name) : choice;
  return values.includes(String(value ?? false)) !== isNegated;
}

/** The blocks of an element that a selection turns on, in cascade order. */
export function activeBlocks(element: ParsedElement, selection: Data): ParsedBlock[] {
  return element.blocks.filter(({ terms }) =>
    terms.every((term) => holds(term, choiceOf(selection, term.variant.name), element)),
  );
}

import { type Data, isData } from '../data';
import { DEV } from '../development';
import type { ParsedBlock, ParsedElement, Term } from '../parser/model';
import { initialOf, type Range, rangesWhere, stepsOf, within } from './responsive';

/** What the caller chose for a variant. Members of `Object.prototype` are no choice. */
export function choiceOf(selection: Data, name: string): unknown {
  const choice = selection[name];
  const mayBeInherited = typeof choice === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(selection, name) ? undefined : choice;
}

/** Whether a term holds for one plain value. */
export function holds(term: Term, value: unknown, { defaults }: ParsedElement): boolean {
  const chosen = value === undefined ? defaults.get(term.variant.name) : value;
  return term.values.includes(String(chosen ?? false)) !== term.isNegated;
}

function rangesOf(term: Term, selection: Data, element: ParsedElement): Range[] {
  const { name } = term.variant;
  const choice = choiceOf(selection, name);
  const passes = (value: unknown): boolean => holds(term, value, element);
  return isData(choice)
    ? rangesWhere(passes, initialOf(choice), stepsOf(choice, name, element))
    : rangesWhere(passes, choice, []);
}

function warnOfClasses({ classes }: ParsedBlock): void {
  console.warn(
    `Atomsheet: the outside classes "${classes.join(' ')}" cannot follow a responsive selection, ` +
      'so they are left out. Write the variant as styles, or use createSystem({ responsiveClasses }).',
  );
}

/** The blocks of an element that a selection turns on, in cascade order, each in its ranges. */
export function activeBlocks(element: ParsedElement, selection: Data): ParsedBlock[] {
  if (element.select) return element.select(selection);

  return element.blocks.flatMap((block) => {
    let ranges: Range[] = [[]];
    for (const term of block.terms) {
      ranges = rangesOf(term, selection, element).flatMap((inner) =>
        ranges.map((outer) => [...outer, ...inner]),
      );
    }
    return ranges.map((range) => {
      if (!range.length) return block;
      if (DEV && block.classes.length) warnOfClasses(block);
      return {
        ...block,
        classes: [],
        declarations: block.declarations.map((declaration) => within(range, declaration)),
      };
    });
  });
}

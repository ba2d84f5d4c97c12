import { type Data, isData } from '../data';
import { DEV } from '../development';
import { type Range, within } from '../model/declaration';
import type { BlockModel, Term } from '../model/sheet';
import type { Resolvable } from './resolvable';
import { initialOf, rangesWhere, stepsOf } from './responsive';

const EVERYWHERE: readonly Range[] = [[]];

/** What the caller chose for a variant. Members of `Object.prototype` are no choice. */
export function choiceOf(selection: Data, name: string): unknown {
  const choice = selection[name];
  const mayBeInherited = typeof choice === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(selection, name) ? undefined : choice;
}

/** Whether a term holds for one plain value. */
export function holds(term: Term, value: unknown, { defaults }: Resolvable): boolean {
  const chosen = value === undefined ? choiceOf(defaults, term.name) : value;
  return term.values.includes(String(chosen ?? false)) !== term.isNegated;
}

function warnOfClasses({ classes }: BlockModel): void {
  console.warn(
    `Atomsheet: the outside classes "${classes.join(' ')}" cannot follow a responsive selection, ` +
      'so they are left out. Write the variant as styles, or use createSystem({ responsiveClasses }).',
  );
}

/** The blocks of an element that a selection turns on, in cascade order, each in its ranges. */
export function activeBlocks(element: Resolvable, selection: Data): BlockModel[] {
  if (element.select) return element.select(selection);

  function narrow(ranges: readonly Range[], term: Term): readonly Range[] {
    const choice = choiceOf(selection, term.name);
    const passes = (value: unknown): boolean => holds(term, value, element);
    if (!isData(choice)) return passes(choice) ? ranges : [];
    const steps = stepsOf(choice, term.name, element);
    return ranges.flatMap((outer) => rangesWhere(outer, passes, initialOf(choice), steps));
  }

  const active: BlockModel[] = [];
  element.blocks.forEach((block) =>
    block.terms.reduce(narrow, EVERYWHERE).forEach((range) => {
      if (DEV && range.length && block.classes.length) warnOfClasses(block);
      active.push(
        range.length
          ? {
              ...block,
              classes: [],
              declarations: block.declarations.map((each) => within(range, each)),
            }
          : block,
      );
    }),
  );
  return active;
}

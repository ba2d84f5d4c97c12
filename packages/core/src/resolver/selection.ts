import { type Data, isData } from '../data';
import { DEV } from '../development';
import { within } from '../model/declaration';
import type { BlockModel, Term } from '../model/sheet';
import { rangeOf } from './region';
import type { Resolvable } from './resolvable';
import { type Choice, type Pending, resolveChoice } from './responsive';
import { initialOf, stepsOf } from './steps';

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

/** Resolves the responsive terms of some blocks into ranges. */
function inRanges(blocks: readonly BlockModel[], choices: readonly Choice[]): BlockModel[] {
  const stepsOn = ({ terms }: BlockModel): boolean[][] =>
    choices.map(({ steps, isOn }) => steps.map((step) => isOn(terms, step)));
  const possible = blocks.filter((block) => stepsOn(block).every((on) => on.includes(true)));

  const classes = possible.flatMap((block) => {
    if (!stepsOn(block).flat().includes(false)) return block.classes;
    if (DEV && block.classes.length) warnOfClasses(block);
    return [];
  });
  const items = possible.flatMap((block) => {
    const terms = block.terms.filter((term) => choices.some(({ name }) => name === term.name));
    return block.declarations.map((declaration): Pending => ({
      block,
      declaration,
      terms,
      region: [],
    }));
  });
  return [
    { terms: [], declarations: [], classes },
    ...choices.reduce(resolveChoice, items).map(({ block, declaration, region }) => ({
      ...block,
      classes: [],
      declarations: [within(rangeOf(region), declaration)],
    })),
  ];
}

/** The blocks of an element that a selection turns on, in cascade order, each in its range. */
export function activeBlocks(element: Resolvable, selection: Data): BlockModel[] {
  if (element.select) return element.select(selection);

  function mayHold(term: Term): boolean {
    const choice = choiceOf(selection, term.name);
    return isData(choice) || holds(term, choice, element);
  }
  const blocks = element.blocks.filter((block) => block.terms.every(mayHold));
  const responsive = element.variantNames.filter((name) => isData(choiceOf(selection, name)));
  if (!responsive.length) return blocks;
  const choices = responsive.map((name): Choice => {
    const choice = choiceOf(selection, name) as Data;
    return {
      name,
      steps: [{ condition: '', value: initialOf(choice) }, ...stepsOf(choice, name, element)],
      isOn: (terms, { value }) =>
        terms.every((term) => term.name !== name || holds(term, value, element)),
    };
  });
  return inRanges(blocks, choices);
}

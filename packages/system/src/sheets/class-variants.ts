import { type Data, isData } from '@atomsheet/core/common';
import {
  activeBlocks,
  choiceOf,
  initialOf,
  type Resolvable,
  stepsOf,
} from '@atomsheet/core/internal';
import type { BlockModel } from '@atomsheet/core/model';
import type { Settings } from '../settings';

/** Makes an outside class apply under a condition: a system's name for one, or a whole at-rule. */
type PrefixClass = (className: string, condition: string) => string;

/** Tailwind's spelling: `md:px-4`, or `[@media_print]:px-4`. */
const prefixForTailwind: PrefixClass = (className, condition) =>
  `${condition[0] === '@' ? `[${condition.replace(/\s+/g, '_')}]` : condition}:${className}`;

/**
 * The outside classes of an element. They cannot be taken back, so the conditions add up, weakest
 * first: each one brings the classes of the blocks that it turns on.
 */
function classesFor(element: Resolvable, selection: Data, prefix: PrefixClass): string[] {
  const current = new Map<string, unknown>();
  const responsive = new Map<string, Data>();
  for (const name of element.variantNames) {
    const choice = choiceOf(selection, name);
    current.set(name, isData(choice) ? initialOf(choice) : choice);
    if (isData(choice)) responsive.set(name, choice);
  }

  const allKeys = [...responsive.values()].flatMap((choice) =>
    Object.keys(choice).map((key) => [key, true]),
  );
  const steps = stepsOf(Object.fromEntries(allKeys), [...responsive.keys()].join(), element);
  let active = activeBlocks(element, Object.fromEntries(current));
  const classes = active.flatMap((block) => block.classes);

  for (const { condition } of steps) {
    for (const [name, choice] of responsive) {
      const own = stepsOf(choice, name, element).find((step) => step.condition === condition);
      if (own) current.set(name, own.value);
    }
    const before = active;
    active = activeBlocks(element, Object.fromEntries(current));

    const added = active.filter((block) => !before.includes(block));
    for (const className of added
      .flatMap((block) => block.classes)
      .join(' ')
      .match(/\S+/g) ?? []) {
      classes.push(prefix(className, condition));
    }
  }
  return classes;
}

/** An element whose outside classes follow responsive selections by way of prefixes, on request. */
export function withPrefixedClasses(
  element: Resolvable,
  { conditions: named, responsiveClasses }: Settings,
): Resolvable {
  if (!responsiveClasses) return element;
  const prefixClass = responsiveClasses === true ? prefixForTailwind : responsiveClasses;
  const prefix: PrefixClass = (className, condition) =>
    prefixClass(className, [...named].find(([, atRule]) => atRule === condition)?.[0] ?? condition);
  const styles = { ...element, blocks: element.blocks.map((block) => ({ ...block, classes: [] })) };
  return {
    ...element,
    select: (selection): BlockModel[] => [
      {
        terms: [],
        declarations: [],
        classes: classesFor(element, selection, prefix),
        label: false,
      },
      ...activeBlocks(styles, selection),
    ],
  };
}

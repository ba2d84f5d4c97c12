import type { Data } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import type { Range } from '../model/declaration';
import { negate, parseCondition } from '../syntax/query';
import type { Resolvable } from './resolvable';

/** One key of a responsive choice. */
interface Step {
  readonly condition: string;
  readonly value: unknown;
}

/** The steps after `initial`, weakest first. */
export function stepsOf(choice: Data, variant: string, { spell }: Resolvable): Step[] {
  const steps: Step[] = [];
  for (const [key, value] of spell?.(choice, variant) ?? Object.entries(choice)) {
    if (value === undefined || /^@?initial$/.test(key)) continue;
    if (DEV && !spell && !/^@(?:media|container)/.test(key)) {
      refuse('condition', key, [variant], 'Write "initial" or "@media …". Names need a system.');
    }
    steps.push({ condition: parseCondition(key, [variant]), value });
  }
  return steps;
}

export function initialOf(choice: Data): unknown {
  return choice.initial === undefined ? choice['@initial'] : choice.initial;
}

/** The parts of a range in which the value that wins among some steps passes a test. */
export function rangesWhere(
  outer: Range,
  passes: (value: unknown) => boolean,
  initial: unknown,
  steps: readonly Step[],
): Range[] {
  let ranges: Range[] = passes(initial) ? [outer] : [];
  for (const { condition, value } of steps) {
    if (!passes(value)) ranges = ranges.map((range) => [...range, ...negate(condition)]);
    else if (ranges[0] !== outer) ranges.push([...outer, condition]);
  }
  return ranges;
}

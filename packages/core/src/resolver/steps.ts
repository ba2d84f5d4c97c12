import type { Data } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import { MAX_STEPS } from '../limits';
import { parseCondition } from '../syntax/query';
import type { Resolvable } from './resolvable';

/** One key of a responsive choice. */
export interface Step {
  readonly condition: string;
  readonly value: unknown;
}

/** The steps after `initial`, weakest first. */
export function stepsOf(choice: Data, variant: string, { spell }: Resolvable): Step[] {
  const steps: Step[] = [];
  for (const [key, value] of spell?.(choice, variant) ?? Object.entries(choice)) {
    if (value === undefined || /^@?initial$/.test(key)) continue;
    if (DEV && !spell && !/^@(?:media|container)/i.test(key)) {
      refuse('condition', key, [variant], 'Write "initial" or "@media …". Names need a system.');
    }
    if (steps.length === MAX_STEPS) {
      refuse('condition', key, [variant], DEV && `Give a variant at most ${MAX_STEPS} conditions.`);
    }
    steps.push({ condition: parseCondition(key, [variant]), value });
  }
  return steps;
}

export function initialOf(choice: Data): unknown {
  return choice.initial === undefined ? choice['@initial'] : choice.initial;
}

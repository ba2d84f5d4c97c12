import type { Data } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import { parseCondition } from '../parser/condition';
import type { Declaration, ParsedElement } from '../parser/model';
import { print, readList } from '../parser/syntax';

/** At-rules that all hold. With none, the range is everywhere. */
export type Range = readonly string[];

/** One key of a responsive choice. */
interface Step {
  readonly condition: string;
  readonly value: unknown;
}

/** The steps after `initial`, weakest first. */
export function stepsOf(choice: Data, variant: string, { spell }: ParsedElement): Step[] {
  const steps: Step[] = [];
  const spelt = spell?.(choice, variant) ?? choice;
  for (const key in spelt) {
    const value = spelt[key];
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

/** The range in which a condition does not hold: outside each query of its list. */
function negate(condition: string): Range {
  const [, atRule, list] = /^(@\w+)(.*)/s.exec(condition)!;
  return readList(list!, 'query', []).map((tokens) => {
    // The first word is "not", a media type or a container's name.
    const [, word, rest] = /^(?:only +)?([^ (]+(?: |$))?(.*)/is.exec(print(tokens).trim())!;
    if (/^not /i.test(word ?? '')) return `${atRule} ${rest}`;
    return word && atRule === '@media'
      ? `${atRule} not ${word}${rest}`
      : `${atRule} ${word ?? ''}not (${rest})`;
  });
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

/** A declaration that applies only in a range. */
export function within(range: Range, declaration: Declaration): Declaration {
  return range.length
    ? {
        ...declaration,
        conditions: [...range, ...declaration.conditions],
        slot: `${range.join('{')}{${declaration.slot}`,
      }
    : declaration;
}

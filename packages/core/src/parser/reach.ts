import type { Reach } from '../model/declaration';

export const SELF: Reach = { self: true, others: [] };
export const ANYTHING: Reach = { self: true, others: 'any' };

const TAG_GROUPS = 15;

/**
 * Rules for tags of different groups, such as `& h1` and `& p`, never contend. Tags that share a
 * group only cost a level. Levels are part of class names, so the groups must stay as they are.
 */
function groupOfTag(tag: string): number | undefined {
  const number = parseInt(tag, 36);
  return number > 0 ? number % TAG_GROUPS : undefined;
}

/** The reach of a selector for another element, given the last part of that selector. */
export function reachOfSubject(lastPart: string): Reach {
  const group = groupOfTag(lastPart);
  return { self: false, others: group === undefined ? 'any' : [group] };
}

export function join(a: Reach, b: Reach): Reach {
  const others = a.others === 'any' || b.others === 'any' ? 'any' : [...a.others, ...b.others];
  return { self: a.self || b.self, others };
}

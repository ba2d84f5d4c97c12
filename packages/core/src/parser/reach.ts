import { cached } from '../cache';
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

const byGroup = /* @__PURE__ */ new Map<number | undefined, Reach>();

/** The reach of a selector for another element, given the tag that it ends in, if it does. */
export function reachOfSubject(tag: string): Reach {
  return cached(byGroup, groupOfTag(tag), (group) => ({
    self: false,
    others: group === undefined ? 'any' : [group],
  }));
}

export function joinReaches(a: Reach, b: Reach): Reach {
  const others = a.others === 'any' || b.others === 'any' ? 'any' : [...a.others, ...b.others];
  return { self: a.self || b.self, others };
}

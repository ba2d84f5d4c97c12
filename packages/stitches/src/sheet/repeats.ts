import { clash, isAtom } from '@atomsheet/core/internal';
import type { Declaration } from '@atomsheet/core/model';
import { byRank, type RankedRule, RANKS } from './ranks';

/**
 * A later chunk of a stream stands after the rules that were sent. So it repeats each of those that
 * belongs after one of its own, and could tie with it.
 */
export function withRepeats(
  fresh: readonly RankedRule[],
  sent: readonly RankedRule[],
): readonly RankedRule[] {
  if (!sent.length) return fresh;
  const isFresh = new Set(fresh);
  const bySpecificity = new Map<number, Declaration[]>();
  /** Ordinary CSS can tie with anything. */
  let followsBlock = false;

  return [...sent, ...fresh].sort(byRank).filter((rule) => {
    if (rule.rank === RANKS.keyframes) return isFresh.has(rule);
    if (!isAtom(rule)) return (followsBlock ||= isFresh.has(rule));
    if (followsBlock) return true;

    const { declaration } = rule;
    const { specificity } = declaration.selector;
    const earlier = bySpecificity.get(specificity) ?? [];
    if (!isFresh.has(rule) && !earlier.some((other) => clash(other, declaration))) return false;
    earlier.push(declaration);
    bySpecificity.set(specificity, earlier);
    return true;
  });
}

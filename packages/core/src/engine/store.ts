import { cached } from '../cache';
import { DEV } from '../development';
import type { Rule } from '../model/declaration';
import type { ElementModel } from '../model/sheet';
import { isAtom } from '../renderer/atom';
import type { Rendered } from '../renderer/classes';
import { readClassString } from './class-string';
import { reportCollision } from './warnings';

/** Takes each rule that is new to an engine. */
type Target = (rule: Rule) => void;

/** The set of rules that one target has. */
export interface Store {
  readonly rules: ReadonlyMap<string, Rule>;
  add(rule: Rule): void;
  /** Adds the rules of a result, and gives its class string. */
  commit(rendered: Rendered): string;
  /** A class string as an element, so that its atoms merge with others. */
  elementOf(className: string): ElementModel;
}

export function createStore(target?: Target | null): Store {
  const rules = new Map<string, Rule>();
  // Atoms and results outlive stores, so they are stamped with something that holds nothing.
  const stamp = {};
  const classStrings = new Map<string, ElementModel>();

  function add(rule: Rule): void {
    if (isAtom(rule)) {
      rule.stamp = stamp;
      rule.declaration.needs?.forEach(add);
    }
    if (!rules.has(rule.name)) {
      rules.set(rule.name, rule);
      target?.(rule);
    } else if (DEV) {
      reportCollision(rules.get(rule.name)!, rule);
    }
  }

  return {
    rules,
    add,
    commit(rendered) {
      if (rendered.stamp !== stamp) {
        rendered.stamp = stamp;
        // Results share most of their atoms, so this test spares a request thousands of calls.
        for (const rule of rendered.rules) if (rule.stamp !== stamp) add(rule);
      }
      return rendered.className;
    },
    elementOf: (className) =>
      cached(classStrings, className, () => readClassString(className, rules)),
  };
}

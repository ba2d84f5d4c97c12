import { cached, type Data } from '../data';
import { DEV } from '../development';
import type { ParsedElement, Rule } from '../parser/model';
import type { Rendered } from '../renderer/classes';
import { readClassString } from './class-string';
import { renderElements } from './memo';
import { reportCollision, warnOfUnknownValues } from './warnings';

/** Takes each rule that is new to an engine. */
export type Target = (rule: Rule) => void;

/** The set of rules that one target has. */
export interface Store {
  readonly rules: ReadonlyMap<string, Rule>;
  add(rule: Rule): void;
  /** Adds the rules of a result, and gives its class string. */
  commit(rendered: Rendered): string;
  /** The class string for elements under a selection. Its rules are added on the way. */
  classesOf(elements: readonly ParsedElement[], selection: Data): string;
  /** A class string as an element, so that its atoms merge with others. */
  elementOf(className: string): ParsedElement;
}

export function createStore(target: Target | undefined): Store {
  const rules = new Map<string, Rule>();
  // Results outlive stores, so they are stamped with something that holds nothing.
  const stamp = {};
  const classStrings = new Map<string, ParsedElement>();
  const read = (className: string): ParsedElement => readClassString(className, rules);

  function add(rule: Rule): void {
    const known = rules.get(rule.name);
    if (!known) {
      rules.set(rule.name, rule);
      target?.(rule);
    } else if (DEV) {
      reportCollision(known, rule);
    }
  }

  function commit(rendered: Rendered): string {
    if (rendered.stamp !== stamp) {
      rendered.stamp = stamp;
      rendered.rules.forEach(add);
    }
    return rendered.className;
  }

  return {
    rules,
    add,
    commit,
    classesOf(elements, selection) {
      if (DEV) warnOfUnknownValues(elements, selection);
      return commit(renderElements(elements, selection));
    },
    elementOf: (className) => cached(classStrings, className, read),
  };
}

import { cached, type Data } from '../data';
import { DEV } from '../development';
import type { ParsedElement, Rule } from '../parser/model';
import type { Rendered } from '../renderer/classes';
import { readClassString } from './class-string';
import { renderElements } from './memo';
import { reportCollision, warnOfUnknownValues } from './warnings';

/** Takes each rule that is new to an engine. */
export type Target = (css: string) => void;

/** The set of rules that one target has. */
export interface Store {
  readonly rules: ReadonlyMap<string, Rule>;
  add(rule: Rule): void;
  /** The class string for elements under a selection. Its rules are added on the way. */
  classesOf(elements: readonly ParsedElement[], selection: Data): string;
  /** A class string as an element, so that its atoms merge with others. */
  elementOf(className: string): ParsedElement;
}

export function createStore(target: Target | undefined): Store {
  const rules = new Map<string, Rule>();
  const added = new WeakSet<Rendered>();
  const classStrings = new Map<string, ParsedElement>();
  const read = (className: string): ParsedElement => readClassString(className, rules);

  function add(rule: Rule): void {
    const known = rules.get(rule.name);
    if (!known) {
      rules.set(rule.name, rule);
      target?.(rule.css);
    } else if (DEV) {
      reportCollision(known, rule);
    }
  }

  return {
    rules,
    add,
    classesOf(elements, selection) {
      if (DEV) warnOfUnknownValues(elements, selection);
      const rendered = renderElements(elements, selection);
      if (!added.has(rendered)) {
        added.add(rendered);
        rendered.rules.forEach(add);
      }
      return rendered.className;
    },
    elementOf: (className) => cached(classStrings, className, read),
  };
}

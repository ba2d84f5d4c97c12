import type { Path } from '@atomsheet/core/common';
import type { AtRule } from '@atomsheet/core/syntax';
import { type Budget, charge } from './budget';
import type { Config } from './config';
import { leniently } from './lenient';
import { isAtRule, readCondition } from './queries';
import { pasteSelectors, printSelector } from './selectors';

/** What a declaration came to, and the characters of CSS that it counts as. */
export interface Declared<Item> {
  readonly items: readonly Item[];
  readonly length: number;
}

/** Where some declarations stand. It keeps what was read in it, since styles repeat themselves. */
export interface Place<Item> {
  readonly path: Path;
  readonly conditions: readonly AtRule[];
  /** In a component, `&` is its class. */
  readonly selectors: readonly string[];
  /** How many times an entry counts here: once for each selector. */
  readonly weight: number;
  /** The characters around a declaration here, for all of its selectors. */
  readonly length: number;
  readonly nested: Map<string, Place<Item>>;
  /** By key and value, as written. */
  readonly declared: Map<string, Map<unknown, Declared<Item>>>;
}

export function lengthOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

export function createPlace<Item>(
  path: Path,
  selectors: readonly string[],
  conditions: readonly AtRule[] = [],
): Place<Item> {
  const weight = selectors.length || 1;
  const length = lengthOf(selectors) + weight * lengthOf(conditions.map(({ text }) => text));
  return { path, conditions, selectors, weight, length, nested: new Map(), declared: new Map() };
}

/** The place of a selector or an at-rule inside another, unless the key is refused. */
export function nestPlace<Item>(
  { path, conditions, selectors }: Place<Item>,
  key: string,
  config: Config,
  budget: Budget,
): Place<Item> | undefined {
  if (isAtRule(key)) {
    const [rule] = leniently(() => [readCondition(key, config, path)], budget.name);
    return rule && createPlace([...path, key], selectors, [...conditions, rule]);
  }
  const pasted = leniently(() => pasteSelectors(selectors, key, path), budget.name);
  charge(budget, 0, lengthOf(pasted));
  const printed = leniently(() => pasted.map((each) => printSelector(each, path)), budget.name);
  return printed.length ? createPlace([...path, key], printed, conditions) : undefined;
}

import { cachedWeakly } from '@atomsheet/core/common';
import { readStatements, type Statement } from './statements';

// These DOMs share their classes among test files, so every copy of this module uses one key.
const WRITTEN = Symbol.for('atomsheet.written');

type KeptRule = CSSRule & { [WRITTEN]?: string };

/** Holds the place of an at-rule that the DOM does not know, such as `@layer` in happy-dom. */
const STAND_IN = '.atomsheet-stand-in{}';

/** Makes `insertRule` keep each rule as it was written, since these DOMs drop or change parts. */
export function keepInsertedText(prototype: CSSStyleSheet): void {
  const { insertRule } = prototype;
  if (WRITTEN in insertRule) return;

  function insertAndKeep(this: CSSStyleSheet, css: string, index?: number): number {
    let position: number;
    try {
      position = insertRule.call(this, css, index);
    } catch (error) {
      if (readStatements(css)[0]?.head[0]?.type !== 'at') throw error;
      position = insertRule.call(this, STAND_IN, index);
      Object.defineProperty(this.cssRules[position], 'cssText', { value: css });
    }
    Object.defineProperty(this.cssRules[position], WRITTEN, { value: css });
    return position;
  }
  prototype.insertRule = Object.assign(insertAndKeep, { [WRITTEN]: true });
}

const textsRead = new WeakMap<object, { css: string; statements: Statement[] }>();
const rulesRead = new WeakMap<CSSRule, Statement[]>();

function statementsOfText(owner: Element, css: string): Statement[] {
  if (textsRead.get(owner)?.css !== css) {
    textsRead.set(owner, { css, statements: readStatements(css) });
  }
  return textsRead.get(owner)!.statements;
}

function statementsOfRule(rule: KeptRule): Statement[] {
  return cachedWeakly(rulesRead, rule, () => readStatements(rule[WRITTEN] ?? rule.cssText));
}

function rulesOf(sheet: CSSStyleSheet | null): KeptRule[] {
  return Array.from(sheet?.cssRules ?? []);
}

function statementsOfElement(element: HTMLStyleElement | HTMLLinkElement): Statement[] {
  if (element.disabled || element.sheet?.disabled) return [];
  const css = element.textContent;
  const rules = rulesOf(element.sheet).filter((rule) => !css || WRITTEN in rule);
  const body = [...statementsOfText(element, css), ...rules.flatMap(statementsOfRule)];
  if (!element.media) return body;
  return [{ head: readStatements(`@media ${element.media}`)[0]!.head, body }];
}

/** All the CSS of a document or a shadow root, in order. */
export function statementsIn(root: Document | ShadowRoot): Statement[] {
  const elements = root.querySelectorAll<HTMLStyleElement>('style,link[rel=stylesheet]');
  return [
    ...Array.from(elements).flatMap(statementsOfElement),
    ...(root.adoptedStyleSheets ?? []).flatMap(rulesOf).flatMap(statementsOfRule),
  ];
}

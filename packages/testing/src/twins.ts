// A twin is an element in a document with no CSS, whose inline style is the result of the cascade.
// The DOM is left with what it does well: default styles, shorthands and inheritance.
import { cachedWeakly } from '@atomsheet/core/common';
import { print } from '@atomsheet/core/syntax';
import { simplify } from './arithmetic';
import { createCascade } from './cascade';
import { parentOf } from './selectors';
import type { Setting } from './statements';
import { createVariables, type Variables } from './variables';

/** It never changes, so elements that are styled alike share one. */
export interface Twin {
  readonly element: HTMLElement;
  readonly variables: Variables;
  readonly children: Map<string, Twin>;
}

/** What default styles depend on. None of these makes an element load anything. */
const ATTRIBUTES = ['hidden', 'open', 'type', 'dir', 'popover', 'href'];

function bareCopyOf(original: Element, blank: Document): HTMLElement {
  // A custom element would run its code again.
  const copy = blank.createElement(original.localName.includes('-') ? 'span' : original.localName);
  for (const name of ATTRIBUTES) {
    if (original.hasAttribute(name)) copy.setAttribute(name, original.getAttribute(name)!);
  }
  return copy;
}

function createTwin(original: Element, settings: readonly Setting[], parent: Twin): Twin {
  const element = bareCopyOf(original, parent.element.ownerDocument);
  const variables = createVariables(settings, parent.variables);
  for (const { property, value } of settings) {
    if (property.startsWith('--')) continue;
    const tokens = variables.substitute(value);
    if (property === 'all') element.style.cssText = '';
    else element.style.setProperty(property, tokens ? print(simplify(tokens)) : '');
  }
  parent.element.append(element);
  return { element, variables, children: new Map() };
}

const texts = new WeakMap<Setting, string>();

function keyOf(element: Element, settings: readonly Setting[]): string {
  return [
    element.localName,
    ...ATTRIBUTES.map((name) => JSON.stringify(element.getAttribute(name))),
    ...settings.map((each) =>
      cachedWeakly(texts, each, () => `${each.property}:${print(each.value)}`),
    ),
  ].join(';');
}

/** Gives a function that finds the twin of an element as the page stands at that moment. */
export function createTwins(document: Document): (element: Element) => Twin {
  const { body } = document.implementation.createHTMLDocument();
  const top: Twin = { element: body, variables: createVariables([]), children: new Map() };

  function twinOf(element: Element, cascade = createCascade()): Twin {
    const above = element.assignedSlot ?? parentOf(element);
    const parent = above ? twinOf(above, cascade) : top;
    const settings = cascade(element);

    const key = keyOf(element, settings);
    if (!parent.children.has(key)) parent.children.set(key, createTwin(element, settings, parent));
    return parent.children.get(key)!;
  }
  return twinOf;
}

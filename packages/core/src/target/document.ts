import { DEV } from '../development';
import type { Rule } from '../model/declaration';
import { extractedFile, extractedNames } from './extracted';

export type Container = Document | ShadowRoot | Element;

/** Marks a style element that holds rules, one on each line. */
export const STYLE_ATTRIBUTE = 'data-atomsheet';

/** Marks a style element that holds the rules of an `OrderedSheet`. */
export const ORDERED_ATTRIBUTE = 'data-atomsheet-ordered';

export function parentOf(container: Container): ParentNode {
  return (container as Document).head ?? container;
}

export function createStyle(container: Container, nonce: string | undefined): HTMLStyleElement {
  const element = (container.ownerDocument ?? container).createElement('style');
  if (nonce) element.nonce = nonce;
  return element;
}

function levelOf(css: string): number {
  return /:not\(([_ ]+)\)/.exec(css)?.[1]?.length ?? 0;
}

/**
 * Where a rule goes in development. Browsers need no order, but jsdom's computed styles ignore
 * specificity, so tests get the rules by rising level.
 */
function indexByLevel(css: string, { cssRules }: CSSStyleSheet): number {
  const level = levelOf(css);
  let [low, high] = [0, cssRules.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (levelOf(cssRules[middle]!.cssText) > level) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * happy-dom and jsdom 26 keep computed styles past `insertRule`, so `<html>` would miss the tokens of
 * a later test. They drop them when a style element comes or goes. Only their sheets lack an owner.
 */
function dropCachedStyles(style: HTMLStyleElement): void {
  if (style.sheet!.ownerNode) return;
  style.parentNode!.appendChild(createStyle(style, undefined)).remove();
}

/**
 * Calls back once a style element has lost its rules: it, the head or the whole document was
 * replaced, or it was moved and has no text to read them from. Only its ancestors' lists are watched.
 */
export function whenLost(element: HTMLStyleElement, callback: () => void): void {
  const { sheet } = element;
  const root = element.getRootNode();
  // A document from `createHTMLDocument` has no window.
  const { MutationObserver } = element.ownerDocument.defaultView ?? globalThis;
  if (!MutationObserver) return;
  const observer = new MutationObserver(() => {
    if (root.contains(element) && (element.firstChild || element.sheet === sheet)) return observe();
    observer.disconnect();
    callback();
  });
  function observe(): void {
    for (let node = element.parentNode; node; node = node.parentNode) {
      observer.observe(node, { childList: true });
    }
  }
  observe();
}

/** A browser reads all of an element's text again for each new rule, so none gets more than this. */
const MAX_RULES_AS_TEXT = 50;

/**
 * Whether a container may be moved or written out: a shadow root, or anything outside a window. Its
 * style elements then get new sheets, and so must have their rules as text.
 */
export function isPortable(container: Container): boolean {
  return !(container.getRootNode() as Partial<Document>).defaultView;
}

/** Adds a rule to the style sheet of an element, and tells whether the browser took it. */
export function insertRule(style: HTMLStyleElement, css: string, index: number): boolean {
  try {
    style.sheet!.insertRule(css, index);
    if (DEV) dropCachedStyles(style);
    return true;
  } catch {
    // Another browser's vendor selector is expected to fail here.
    if (DEV && css && !/:-(?:moz|ms|webkit)-/.test(css)) {
      console.warn(`Atomsheet: this browser rejects the rule ${css}. Check its selector.`);
    }
    return false;
  }
}

/** A rule that a server sent has only its text. */
type Insertable = Pick<Rule, 'css'> & Partial<Rule>;

/** Writes rules to a document, a shadow root or an element, except those that a server sent. */
export function createDocumentTarget(
  container: Container,
  nonce: string | undefined,
): (rule: Insertable) => void {
  const watched = new WeakSet<Element>();
  /** Each rule that the target has, with the element that holds it. */
  const holders = new Map<string, HTMLStyleElement>();
  let style: HTMLStyleElement | undefined;

  function watch(element: HTMLStyleElement): void {
    watched.add(element);
    whenLost(element, () => {
      if (element === style) style = undefined;
      watched.delete(element);
      for (const [css, holder] of [...holders]) {
        if (holder === element && holders.delete(css)) insert({ css });
      }
    });
  }

  function adopt(): void {
    const { styleSheets = [] } = container.getRootNode() as Partial<DocumentOrShadowRoot>;
    for (const sheet of styleSheets) {
      const element = sheet.ownerNode as HTMLStyleElement | null;
      if (element?.hasAttribute(STYLE_ATTRIBUTE) && !watched.has(element)) {
        watch(element);
        nonce ||= element.nonce;
        for (const css of element.textContent.split('\n')) holders.set(css, element);
      }
    }
  }

  const isPage = container === globalThis.document;

  function ownStyle(): HTMLStyleElement {
    if (!style || style.childNodes.length >= MAX_RULES_AS_TEXT) {
      style = createStyle(container, nonce);
      style.setAttribute(STYLE_ATTRIBUTE, '');
      parentOf(container).append(style);
    }
    return style;
  }

  function insert(rule: Insertable): void {
    if (rule.sheet) return rule.sheet.insert(rule, container, nonce);
    if (isPage && extractedNames.has(rule.name!)) return;
    const { css } = rule;
    adopt();
    if (holders.has(css)) return;

    const holder = (isPage && extractedFile.findElement?.(css)) || ownStyle();
    if (!watched.has(holder)) watch(holder);
    holders.set(css, holder);

    const { sheet } = holder;
    if (!sheet || holder.firstChild || isPortable(container)) {
      holder.append(`${css}\n`);
    } else {
      insertRule(holder, css, DEV ? indexByLevel(css, sheet) : sheet.cssRules.length);
    }
  }

  return insert;
}

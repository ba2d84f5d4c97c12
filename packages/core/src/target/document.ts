import { DEV } from '../development';

export type Container = Document | ShadowRoot | Element;

/** Marks a style element that holds rules, one on each line. */
export const STYLE_ATTRIBUTE = 'data-atomsheet';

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

/** Writes rules to a document, a shadow root or an element, except those that a server sent. */
export function createDocumentTarget(
  container: Container,
  nonce: string | undefined,
): (css: string) => void {
  const adopted = new WeakSet<Node>();
  const present = new Set<string>();
  let style: HTMLStyleElement | undefined;

  function adopt(): void {
    const { styleSheets = [] } = container.getRootNode() as Partial<DocumentOrShadowRoot>;
    for (const sheet of styleSheets) {
      const node = sheet.ownerNode as HTMLElement | null;
      if (node && !adopted.has(node) && node.hasAttribute(STYLE_ATTRIBUTE)) {
        adopted.add(node);
        nonce ||= node.nonce;
        for (const css of node.textContent.split('\n')) present.add(css);
      }
    }
  }

  function appendStyle(): HTMLStyleElement {
    const element = createStyle(container, nonce);
    element.setAttribute(STYLE_ATTRIBUTE, '');
    return parentOf(container).appendChild(element);
  }

  return (css) => {
    adopt();
    if (present.has(css)) return;

    const { sheet } = (style ??= appendStyle());
    if (!sheet) {
      // An element outside a document has no sheet yet. It will read its text when it is attached.
      style.append(`${css}\n`);
      return;
    }
    try {
      sheet.insertRule(css, DEV ? indexByLevel(css, sheet) : sheet.cssRules.length);
    } catch {
      // Another browser's vendor selector is expected to fail here.
      if (DEV && !/:-(?:moz|ms|webkit)-/.test(css)) {
        console.warn(`Atomsheet: this browser rejects the rule ${css}. Check its selector.`);
      }
    }
  };
}

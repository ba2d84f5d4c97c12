import { cachedWeakly, sharedByCopies } from '@atomsheet/core/common';
import {
  createStyle,
  GLOBAL_ATTRIBUTE,
  isPortable,
  ORDERED_ATTRIBUTE,
  parentOf,
  STYLE_ATTRIBUTE,
} from '@atomsheet/core/target';
import { createHolder, drain, type Holder } from './holder';
import { type Entry, RANKS } from './ranks';
import { MARKER } from './text';

type Root = Document | ShadowRoot | Element;

/** The one sheet of a document or a shadow root. As in Stitches, all instances write to it. */
export interface PageSheet {
  add(entry: Entry, nonce?: string): void;
  remove(block: Entry): void;
}

const NATIVE_STYLES = `style[${GLOBAL_ATTRIBUTE}],style[${STYLE_ATTRIBUTE}]`;

function isOrdered(element: HTMLStyleElement): boolean {
  // In a window, an element with no style sheet is blocked, or has yet to get all of its text.
  if (!element.sheet && !isPortable(element)) return false;
  return element.hasAttribute(ORDERED_ATTRIBUTE) || element.textContent.includes(`${MARKER}{`);
}

/** It goes ahead of native styles, where a server puts it. */
function createElement(root: Root, nonce: string | undefined): HTMLStyleElement {
  const parent = parentOf(root);
  const native = parent.querySelector(NATIVE_STYLES);
  const element = createStyle(root, nonce || root.querySelector<HTMLElement>(NATIVE_STYLES)?.nonce);
  element.setAttribute(ORDERED_ATTRIBUTE, '');
  if (native) native.before(element);
  else parent.append(element);
  return element;
}

function createPageSheet(root: Root, nonce: string | undefined): PageSheet {
  /** What a new element must get. A served block is not in it, since it belongs to its page. */
  const wanted = new Map<string, Entry>();
  /** Each element that was looked at, with the style sheet that it had then. */
  const seen = new WeakMap<Element, CSSStyleSheet | null>();
  // A document from `createHTMLDocument` has no window.
  const { MutationObserver } = (root.ownerDocument ?? root).defaultView ?? globalThis;
  const observer = MutationObserver && new MutationObserver(settle);
  const countSheets = (): number | undefined => (root as Partial<Document>).styleSheets?.length;
  let holder: Holder | undefined;
  let sheetCount: number | undefined;

  function keepServed(entry: Entry): void {
    if (entry.rank >= RANKS.keyframes && entry.rank < RANKS.after) wanted.set(entry.css, entry);
  }

  function moveInto(element: HTMLStyleElement): Holder {
    nonce ||= element.nonce;
    const created = createHolder(element, keepServed);
    wanted.forEach(created.add);
    observer?.disconnect();
    for (let node: Node | null = element; node; node = node.parentNode) {
      observer?.observe(node, { childList: true });
    }
    return created;
  }

  /** Finds or makes the element if there is none, and merges all other served ones into it. */
  function settle(): Holder {
    if (holder && !(holder.isIntact() && root.contains(holder.element))) {
      seen.delete(holder.element);
      holder = undefined;
    }
    const unseen = Array.from(root.querySelectorAll('style')).filter(
      (element) => element !== holder?.element && seen.get(element) !== element.sheet,
    );
    const served = unseen.filter(isOrdered);
    holder ??= moveInto(served.shift() ?? createElement(root, nonce));
    for (const entry of served.flatMap(drain)) {
      keepServed(entry);
      holder.add(entry);
    }
    for (const element of unseen) seen.set(element, element.sheet);
    sheetCount = countSheets();
    return holder;
  }

  function current(): Holder {
    return holder?.isIntact() && sheetCount === countSheets() ? holder : settle();
  }

  settle();
  return {
    add(entry, given) {
      if (given && !nonce) {
        nonce = given;
        // A policy has blocked the element, which was made before any engine could give its nonce.
        if (!holder?.element.sheet) holder?.element.remove();
        settle();
      }
      current().add(entry);
      wanted.set(entry.css, entry);
    },
    remove(block) {
      wanted.delete(block.css);
      current().remove(block);
    },
  };
}

const sheets = sharedByCopies('Stitches sheets', () => new WeakMap<Root, PageSheet>());

/** The first call for a root gives the sheet its place among the others. */
export function pageSheetOf(container: Node, nonce?: string): PageSheet {
  return cachedWeakly(sheets, container.getRootNode() as Root, (root) =>
    createPageSheet(root, nonce),
  );
}

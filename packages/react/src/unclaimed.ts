'use client';

import { UNCLAIMED_ATTRIBUTE } from '@atomsheet/core/target';

/*
 * A server sends the global styles of all that it renders, but some of that never hydrates: a
 * Suspense fallback, or a page that the visitor leaves first. Once nothing is left to hydrate, a
 * block that no component has claimed is removed.
 */

const INTERVAL = 50;

/** A page that stays partly static is given up on, a minute after it has loaded. */
const MAX_LOOKS = 1200;

/** React has no public way to ask, but puts such a key on each node that it has taken over. */
function hasKey(node: Node, start: string): boolean {
  return Object.keys(node).some((key) => key.startsWith(start));
}

/** Whether an element shows markup that is under no root of React. */
function isStatic(element: Element): boolean {
  if (hasKey(element, '__react') || element.matches('script,style,noscript,[hidden]')) return false;
  return element.children.length
    ? [...element.children].some(isStatic)
    : !!element.textContent.trim();
}

/** For each Suspense or Activity boundary in the page, whether it is still to arrive or to hydrate. */
function listBoundaries(): boolean[] {
  const waiting: boolean[] = [];
  const comments = document.createNodeIterator(document, NodeFilter.SHOW_COMMENT);
  for (let node; (node = comments.nextNode() as Comment | null);) {
    if (!/^[$&]/.test(node.data)) continue;
    const first = node.nextSibling;
    waiting.push(
      /^\$./.test(node.data) || (first instanceof Element && !hasKey(first, '__reactFiber')),
    );
  }
  return waiting;
}

let isWatching = false;

export function removeUnclaimedStyles(): void {
  if (isWatching) return;
  isWatching = true;
  // With no boundary, what is not hydrated is meant to stay.
  if (!globalThis.document || !listBoundaries().length) return;

  let looks = 0;
  let wasSettled = false;
  function look(): void {
    const unclaimed = document.querySelectorAll(`[${UNCLAIMED_ATTRIBUTE}]`);
    const isLoading = document.readyState === 'loading';
    // React takes nodes over a little before its effects claim their styles, so this must hold twice.
    const isSettled =
      !!unclaimed.length && !listBoundaries().includes(true) && !isStatic(document.body);
    if (isSettled && wasSettled) for (const element of unclaimed) element.remove();
    wasSettled = isSettled;
    if (isLoading || (unclaimed.length && ++looks < MAX_LOOKS)) setTimeout(look, INTERVAL);
  }
  look();
}

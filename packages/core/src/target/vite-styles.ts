// In development, Vite adds an app's CSS to the end of the head, behind the server's rules. A build
// links it ahead of them. So until an engine starts to render, that CSS is moved to where it will be.
import { DEV } from '../development';
import { ORDERED_ATTRIBUTE, STYLE_ATTRIBUTE } from './document';
import { GLOBAL_ATTRIBUTE } from './globals';

let observer: MutationObserver | undefined;

function findServed(): Element | null | undefined {
  return globalThis.document?.head?.querySelector(
    `[${ORDERED_ATTRIBUTE}],[${GLOBAL_ATTRIBUTE}],[${STYLE_ATTRIBUTE}]`,
  );
}

function moveAheadOfServed(): void {
  const served = findServed();
  const late = document.querySelectorAll(
    `head > :is([${ORDERED_ATTRIBUTE}],[${STYLE_ATTRIBUTE}]) ~ style[data-vite-dev-id]`,
  );
  served?.before(...late);
}

/** CSS that loads after the current modules is that of a lazy route, and keeps its place. */
export function endPageStart(): void {
  const ended = observer;
  if (!ended) return;
  observer = undefined;
  queueMicrotask(() => {
    ended.disconnect();
    moveAheadOfServed();
  });
}

// A frame can pass between the loading of the modules and the first render, so this cannot wait.
if (DEV && findServed() && globalThis.MutationObserver) {
  observer = new MutationObserver(moveAheadOfServed);
  observer.observe(document.head, { childList: true });
  moveAheadOfServed();
}

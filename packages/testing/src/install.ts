import { keepInsertedText } from './sheets';
import { createTwins } from './twins';

let installed: typeof getComputedStyle | undefined;

/** jsdom and happy-dom are written in JavaScript. */
function isSimulated(document: Document): boolean {
  return !String(Object.getPrototypeOf(document).createElement).includes('[native code]');
}

/**
 * Makes `getComputedStyle` follow variables, layers, specificity and media queries in jsdom and
 * happy-dom. Call it before anything renders. In a browser, or with no document, it does nothing.
 */
export function installComputedStyles(): void {
  const { document, getComputedStyle: original } = globalThis;
  if (!document || !isSimulated(document) || original === installed) return;

  keepInsertedText(CSSStyleSheet.prototype);
  const twinOf = createTwins(document);

  installed = (element, pseudoElement) => {
    if (pseudoElement || !element?.isConnected) return original(element, pseudoElement);

    const twin = twinOf(element);
    const style = original(twin.element);
    const { getPropertyValue } = Object.getPrototypeOf(style) as CSSStyleDeclaration;
    return Object.defineProperty(style, 'getPropertyValue', {
      configurable: true,
      value: (name: string) =>
        name.startsWith('--') ? twin.variables.textOf(name) : getPropertyValue.call(style, name),
    });
  };
  globalThis.getComputedStyle = installed;
}

import { extractedFile, STYLE_ATTRIBUTE } from '@atomsheet/core/target';
import { declareExtracted } from '@atomsheet/extracted';
import { FILE_MARK, hasRelativeUrl, WRAPPER_ATOM } from './format';

/** The rule that marks the CSS file, if the page has loaded that file and may read it. */
export function findMark(): CSSRule | undefined {
  for (const sheet of document.styleSheets) {
    try {
      for (const rule of sheet.cssRules) {
        if ((rule as CSSStyleRule).selectorText === FILE_MARK) return rule;
      }
    } catch {
      // It comes from another origin.
    }
  }
}

/** The element of the file, or `null` after a search that found none. */
let found: Element | ProcessingInstruction | null | undefined;

/** A policy may have blocked the style element that stood in for the file. Its rules come back once it is gone. */
function searchAgain(): void {
  if (found || !findMark()) return;
  found = undefined;
  for (const style of document.querySelectorAll<HTMLStyleElement>(`style[${STYLE_ATTRIBUTE}]`)) {
    if (!style.sheet) style.remove();
  }
}

function findElement(css: string): HTMLStyleElement | undefined {
  if (found !== null && !found?.isConnected)
    found = findMark()?.parentStyleSheet!.ownerNode ?? null;
  if (!found) document.addEventListener('load', searchAgain, true);
  // A link serves as a style element that has no text.
  return found && !hasRelativeUrl(css) ? (found as HTMLStyleElement) : undefined;
}

/** Tells the runtime of the CSS file, and that it holds the rules with some names. Gives `value`. */
export function filed<Value>(names?: string, value?: Value): Value {
  if (names || !extractedFile.findElement) declareExtracted(`${WRAPPER_ATOM} ${names ?? ''}`);
  extractedFile.findElement = findElement;
  return value!;
}

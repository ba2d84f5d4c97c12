import { extractedFile, STYLE_ATTRIBUTE } from '@atomsheet/core/internal';
import { declareExtracted } from '@atomsheet/extracted';
import { FILE_MARK, WRAPPER_ATOM } from './format';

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

/** A policy may have blocked the style element that stood in for the file. Its rules come back once it is gone. */
function dropBlocked(): void {
  for (const style of document.querySelectorAll<HTMLStyleElement>(`style[${STYLE_ATTRIBUTE}]`)) {
    if (!style.sheet && findMark()) style.remove();
  }
}

function findElement(): HTMLStyleElement | undefined {
  const element = findMark()?.parentStyleSheet!.ownerNode;
  if (!element) document.addEventListener('load', dropBlocked, true);
  // A link serves as a style element that has no text.
  return element as HTMLStyleElement | undefined;
}

/** Tells the runtime of the CSS file, and that it holds the rules with some names. Gives `value`. */
export function filed<Value>(names?: string, value?: Value): Value {
  if (names || !extractedFile.findElement) declareExtracted(`${WRAPPER_ATOM} ${names ?? ''}`);
  extractedFile.findElement = findElement;
  return value!;
}

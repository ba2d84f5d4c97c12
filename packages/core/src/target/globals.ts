import type { Rule } from '../model/declaration';
import { type Container, createStyle, parentOf, STYLE_ATTRIBUTE } from './document';
import { extractedNames } from './extracted';

/** Marks a style element that holds one block of global styles. Its value is the block's name. */
export const GLOBAL_ATTRIBUTE = 'data-atomsheet-global';

/** Marks the element of a built CSS file, so that global styles go before it. */
export const FILE_ATTRIBUTE = 'data-atomsheet-file';

/** Marks a block that a server sent for a React component, until a client's component takes it over. */
export const UNCLAIMED_ATTRIBUTE = 'data-atomsheet-unclaimed';

export function findGlobalStyle(container: Container, name: string): HTMLStyleElement | null {
  return container.querySelector(`style[${GLOBAL_ATTRIBUTE}="${name}"]`);
}

/** Unless the link to an extracted file is marked, any style sheet of the page may be that file. */
function firstWithAtoms(container: Container): Element | null {
  const mark = `[${FILE_ATTRIBUTE}]`;
  const isKnown = !extractedNames.size || container.querySelector(mark);
  return container.querySelector(
    isKnown
      ? `${mark},style[${STYLE_ATTRIBUTE}]`
      : `link[rel=stylesheet],style:not([${GLOBAL_ATTRIBUTE}])`,
  );
}

/** Puts a block before `next`, or else before the atoms. */
export function insertGlobalStyle(
  container: Container,
  { name, css }: Rule,
  next: Element | undefined,
  nonce: string | undefined,
): HTMLStyleElement {
  const atoms = container.querySelector<HTMLElement>(`style[${STYLE_ATTRIBUTE}]`);
  const element = createStyle(container, nonce || atoms?.nonce);
  element.setAttribute(GLOBAL_ATTRIBUTE, name);
  element.textContent = css;

  const successor = next ?? firstWithAtoms(container);
  if (successor) successor.before(element);
  else parentOf(container).append(element);
  return element;
}

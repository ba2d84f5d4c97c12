import { hashBits } from '@atomsheet/core/common';
import type { Declaration, ElementModel, Selector } from '@atomsheet/core/model';

/*
 * A compiled sheet is one string, which costs nothing to load until the sheet is used:
 *
 *   sheet   = prefix (ELEMENT element)*
 *   element = name [FIELD ElementExtras] (BLOCK block)*
 *   block   = variant key [FIELD classes] (LINE (Place | declaration))*
 *
 * The parts with a capital, and the classes, are JSON. A place holds for the declarations after it.
 * Printed CSS has none of the four separators, and JSON escapes them.
 */
export const ELEMENT = '\0';
export const BLOCK = '\f';
export const LINE = '\n';
export const FIELD = '\r';

/** The place in which a block starts. */
export const PLAIN_PLACE = '{}';

export type ElementExtras = Partial<Pick<ElementModel, 'defaults' | 'isSettled'>>;

/** How some declarations differ from those of a plain block. */
export interface Place extends Partial<
  Pick<Declaration, 'conditions' | 'isImportant' | 'lowestLevel' | 'layer' | 'needs' | 'property'>
> {
  readonly selector?: Partial<Selector>;
  /** What stands before the property in their slots, if that is not what `slotOf` gives. */
  readonly slotStart?: string;
  /** Gives them another class, where two would have the same. */
  readonly salt?: number;
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const NAME_LENGTH = 4;

/**
 * The class of a declaration. It depends on nothing else, so that an edit renames no other class. And
 * it is worked out at run time, since a hash would not compress.
 */
export function shortName(prefix: string, place: string, text: string): string {
  let bits = hashBits(place + text);
  let name = prefix;
  for (let count = 0; count < NAME_LENGTH; count++) {
    name += DIGITS[bits % DIGITS.length];
    bits = Math.floor(bits / DIGITS.length);
  }
  return name;
}

/** The selector of the rule that tells the CSS file among a page's style sheets. Its atoms follow that rule. */
export const FILE_MARK = '._atomsheet';

/** The atom of a `ThemeProvider`'s own element, which every file holds. */
export const WRAPPER_ATOM = '_erjflhkb73';

/** Whether some CSS may have an address that starts from the page. In the file it would start from there. */
export function hasRelativeUrl(css: string): boolean {
  return /(?:url\(\s*(?:["']|(?!["'\s]))|image-set\(\s*["']|@import\s*["'])(?![a-z][\w+.-]*:|[/#])/i.test(
    css,
  );
}

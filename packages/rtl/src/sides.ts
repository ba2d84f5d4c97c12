import { keywordOf, type Token } from '@atomsheet/core/syntax';
import { mapArguments, type Value } from './value';

const SIDE_PROPERTY =
  /^(?:-[a-z]+-)?(?:(?:(?:scroll-)?(?:margin|padding)-)?(?:left|right)|border-(?:left|right)(?:-color|-style|-width)?|border-(?:top|bottom)-(?:left|right)-radius|corner-(?:top-|bottom-)?(?:left|right)-shape)$/;

const SIDE_KEYWORD = /^(?:span-|-webkit-|-moz-)?(?:left|right)$/;

const PAIRS = [
  ['ltr', 'rtl'],
  ['e-resize', 'w-resize'],
  ['ne-resize', 'nw-resize'],
  ['se-resize', 'sw-resize'],
  ['nesw-resize', 'nwse-resize'],
];

function otherSide(name: string): string {
  return name.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left'));
}

/** The property for the other side, if this one is for the left or the right. */
export function oppositeProperty(property: string): string | undefined {
  const name = property.toLowerCase();
  return SIDE_PROPERTY.test(name) ? otherSide(name) : undefined;
}

function oppositeKeyword(word: string): string | undefined {
  if (SIDE_KEYWORD.test(word)) return otherSide(word);
  return PAIRS.find((pair) => pair.includes(word))?.find((each) => each !== word);
}

function swapWords(value: Value, oppositeOf: (word: string) => string | undefined): Value {
  return value.map((token): Token => {
    const text = token.type === 'ident' && oppositeOf(keywordOf(token));
    return text ? { type: 'ident', text } : token;
  });
}

/** Only for a value in which no word can be a name of the author's. */
export function swapKeywords(value: Value): Value {
  return swapWords(value, oppositeKeyword);
}

export function swapProperties(value: Value): Value {
  return swapWords(value, oppositeProperty);
}

/** A declaration that moves to the other side needs that side's safe area. */
export function swapSafeAreas(value: Value): Value {
  const oppositeOf = (word: string): string | undefined =>
    /^safe-area-(?:max-)?inset-(?:left|right)$/.test(word) ? otherSide(word) : undefined;
  return value.map((part) =>
    mapArguments(part, (inside) =>
      swapSafeAreas(keywordOf(part) === 'env(' ? swapWords(inside, oppositeOf) : inside),
    ),
  );
}

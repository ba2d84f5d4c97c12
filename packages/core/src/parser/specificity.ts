import { WEIGHTS } from '../model/declaration';
import type { Token } from '../syntax/tokens';

export const PSEUDO_ELEMENT = /^::|^:(before|after|first-line|first-letter)$/i;

function ownWeight(text: string): number {
  if (/^:(is|not|has|where)\(/i.test(text)) return 0;
  if (PSEUDO_ELEMENT.test(text) || /^[\w\\\x80-\uffff-]/.test(text)) return WEIGHTS.type;
  if (/^[&.:[]/.test(text)) return WEIGHTS.class;
  return text[0] === '#' ? WEIGHTS.id : 0;
}

/** The arguments of a pseudo-class that add to its specificity. */
function countedArguments({ text, list = [] }: Token): Token[][] {
  if (/^::?(is|not|has|host|host-context|slotted)\(/i.test(text)) return list;

  const [first = [], ...others] = list;
  const of = /^:nth-/i.test(text) ? first.findIndex((token) => /^of$/i.test(token.text)) : -1;
  return of < 0 ? [] : [first.slice(of + 1), ...others];
}

/** A complex selector's specificity as one number. `&` counts as a class. */
export function specificityOf(tokens: readonly Token[]): number {
  return tokens.reduce(
    (sum, token) =>
      sum + ownWeight(token.text) + Math.max(0, ...countedArguments(token).map(specificityOf)),
    0,
  );
}

import { WEIGHTS } from '../model/declaration';
import { splitList } from '../syntax/read';
import { keywordOf, type Token } from '../syntax/tokens';

/** The pseudo-elements that may be written with one colon. */
const OLD_PSEUDO_ELEMENT = /^(before|after|first-line|first-letter)$/;

/** Where the pseudo-element of a selector starts, or -1. */
export function pseudoElementIn(tokens: readonly Token[]): number {
  return tokens.findIndex(({ text }, index) => {
    const next = tokens[index + 1];
    return text === ':' && (next?.text === ':' || OLD_PSEUDO_ELEMENT.test(keywordOf(next)));
  });
}

/** The selector list in a pseudo-class that adds to its specificity. */
function countedArguments(name: string, children: readonly Token[] = []): readonly Token[] {
  if (/^(is|not|has|host|host-context|slotted)\(/.test(name)) return children;
  const of = name.startsWith('nth-') ? children.findIndex((each) => keywordOf(each) === 'of') : -1;
  return of < 0 ? [] : children.slice(of + 1);
}

function weightOf(token: Token, index: number, tokens: readonly Token[]): number {
  const before = tokens[index - 1]?.text;
  if (token.type === 'hash') return WEIGHTS.id;
  if (token.text === '&' || token.text === '[' || before === '.') return WEIGHTS.class;
  if (token.type !== 'ident' && token.type !== 'function') return 0;
  // A name before a bar is a namespace.
  if (before !== ':') return tokens[index + 1]?.text === '|' ? 0 : WEIGHTS.type;

  const name = keywordOf(token);
  const inner = Math.max(...splitList(countedArguments(name, token.children)).map(specificityOf));
  if (tokens[index - 2]?.text === ':' || OLD_PSEUDO_ELEMENT.test(name)) return inner + WEIGHTS.type;
  return /^(is|not|has|where)\(/.test(name) ? inner : inner + WEIGHTS.class;
}

/** A complex selector's specificity as one number. `&` counts as a class. */
export function specificityOf(tokens: readonly Token[]): number {
  return tokens.map(weightOf).reduce((sum, weight) => sum + weight, 0);
}

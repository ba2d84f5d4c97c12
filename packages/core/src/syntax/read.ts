import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_BRACKET_DEPTH, MAX_SELECTOR_LENGTH, MAX_VALUE_LENGTH } from '../limits';
import { closerOf } from './print';
import { type Token, tokenAt } from './tokens';

/** Refuses text that is too long to read. Only a `value` has room for a data URL. */
export function checkLength(length: number, what: string, text: string, path: Path): void {
  const limit = what === 'value' ? MAX_VALUE_LENGTH : MAX_SELECTOR_LENGTH;
  if (length > limit) refuse(what, text, path, DEV && `Keep it under ${limit} characters.`);
}

/** Takes the white space off both ends. */
export function trim(tokens: readonly Token[]): Token[] {
  const isEdge = (index: number): boolean => index === 0 || index === tokens.length - 1;
  return tokens.filter(({ type }, index) => type !== 'space' || !isEdge(index));
}

/** The items of a comma-separated list. */
export function splitList(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ',') items.push([]);
    else items.at(-1)!.push(token);
  }
  return items;
}

/**
 * Reads a value, a selector or a query into a tree, with no comments and no outer white space. It
 * refuses whatever could end a declaration or a rule, or starts something that it does not finish.
 */
export function readTokens(text: string, what: string, path: Path): Token[] {
  checkLength(text.length, what, text, path);
  let offset = 0;

  const refuseText = (): never =>
    refuse(
      what,
      text,
      path,
      DEV &&
        'Close every quote, bracket and comment, put ";" and braces in quotes or url(), and nest ' +
          `at most ${MAX_BRACKET_DEPTH} brackets.`,
    );

  function readUntil(closer: string, depth: number): Token[] {
    const tokens: Token[] = [];
    while (offset < text.length && depth <= MAX_BRACKET_DEPTH) {
      const token = tokenAt(text, offset);
      offset += token.text.length;
      if (token.text === closer) return tokens;

      if (token.type === 'bad' || /^[)\]{}]$/.test(token.text) || (token.text === ';' && !depth)) {
        refuseText();
      } else if (token.type === 'function' || token.text === '(' || token.text === '[') {
        tokens.push({ ...token, children: readUntil(closerOf(token), depth + 1) });
      } else if (token.type !== 'comment') {
        const isSecondSpace = token.type === 'space' && tokens.at(-1)?.type === 'space';
        if (!isSecondSpace) tokens.push(token);
      }
    }
    return depth ? refuseText() : tokens;
  }

  return trim(readUntil('', 0));
}

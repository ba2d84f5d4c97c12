import { type Token, tokenAt } from './tokens';

export function closerOf({ text }: Token): string {
  return text === '[' ? ']' : ')';
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/**
 * In order: a hex escape that would take in what is printed after it; a line continuation; a `<` or
 * `&` that could start a tag or a character reference; any other escape.
 */
const NEEDS_CARE =
  /(\\[\da-f]{1,6})(?=\\\n|$)|(\\\n)|\\?(<(?=[a-z!?\\]|$)|&(?=[#\\]|[a-z][a-z\d\\]|$))|\\./gis;

/** A token on one line, with nothing in it that HTML could read as markup. */
function textOf({ type, text }: Token): string {
  if (type === 'delim' || !/[\\<&\n\r\f\0]/.test(text)) return text;
  return text
    .replace(/\r\n?|\f/g, '\n')
    .replace(NEEDS_CARE, (match, hex?: string, continuation?: string, markup?: string) =>
      hex ? `${hex} ` : continuation ? '' : markup ? hexEscape(markup) : match,
    )
    .replaceAll('</', '<\\/')
    .replaceAll('\n', ' ')
    .replaceAll('\0', '\ufffd');
}

/** The text of a token, such that it neither merges with the one before nor makes markup with it. */
function after(previous: string, text: string): string {
  if (previous === '<' || previous === '&') {
    return text.replace(/^[a-z]/i, hexEscape).replace(/^[#/!?]/, ' $&');
  }
  const isMerged =
    /^[^ \t\n]/.test(previous) && tokenAt(previous + text, 0).text.length > previous.length;
  return isMerged ? `/**/${text}` : text;
}

/**
 * Prints checked tokens on one line. A browser reads the same tokens back, from a style element in
 * HTML, and from one in SVG or MathML, whose text is read as markup.
 */
export function print(tokens: readonly Token[]): string {
  let previous = '';
  return tokens
    .map((token) => {
      const text = textOf(token);
      const start = after(previous, text);
      previous = token.children ? '' : text;
      return token.children ? start + print(token.children) + closerOf(token) : start;
    })
    .join('');
}

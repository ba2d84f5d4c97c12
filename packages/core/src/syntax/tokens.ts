// The tokenizer of CSS Syntax 3. No pattern here can fail twice over the same text, so it is linear.

const TYPES = ['space', 'comment', 'string', 'number', 'ident', 'at', 'hash', 'bad'] as const;

/** A `function` ends in its `(`. A `delim` is any other character, brackets and `;` among them. */
export type TokenType = (typeof TYPES)[number] | 'function' | 'url' | 'delim';

export interface Token {
  readonly type: TokenType;
  readonly text: string;
  /** Once `readTokens` has paired the brackets: what a function, `(` or `[` holds. */
  readonly children?: readonly Token[];
}

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|([^\n\r\f]))/gi;

/** One group for each of `TYPES`. Unlike a browser, it lets a string run over a line break. */
const TOKEN = /* @__PURE__ */ (() => {
  const escape = '\\\\(?:[\\da-fA-F]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f])';
  const letter = `(?:[\\w\\0\\x80-\\uffff-]|${escape})`;
  const ident = `(?:--|-?(?![\\d-])${letter})${letter}*`;
  const patterns = [
    '[ \t\n\r\f]+',
    '/\\*.*?\\*/',
    `"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*'`,
    `[+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?(?:%|${ident})?`,
    ident,
    `@${ident}`,
    `#${letter}+`,
    `(?:["']|/\\*).*|\\\\`,
  ];
  return new RegExp(`(${patterns.join(')|(')})|.`, 'sy');
})();

/** What follows `url(`: a quote, an address up to its `)`, or else the start of a bad one. */
const AFTER_URL = /(?=[ \t\n\r\f]*(["']))|(?:[^"'()\\]|\\[^\n\r\f])*(\))?/y;

/** The characters that some text with escapes stands for. */
export function decode(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, character?: string) => {
    const code = parseInt(hex!, 16);
    return character ?? String.fromCodePoint(code && code <= 0x10ffff ? code : 0xfffd);
  });
}

/** A token as CSS compares keywords: `not`, `is(`, `@media`. */
export function keywordOf(token: Token | undefined): string {
  return decode(token?.text ?? '').toLowerCase();
}

/** The token that starts at an offset. One that is `bad` is left open, or is a lone backslash. */
export function tokenAt(source: string, offset: number): Token {
  TOKEN.lastIndex = offset;
  const match = TOKEN.exec(source)!;
  const text = match[0];
  const type = TYPES[match.lastIndexOf(text) - 1] ?? 'delim';
  if (type !== 'ident' || source[TOKEN.lastIndex] !== '(') return { type, text };
  return functionAt(source, TOKEN.lastIndex + 1, `${text}(`);
}

/** A name and its bracket start a function, or else a URL that goes on from an offset. */
function functionAt(source: string, offset: number, text: string): Token {
  if (decode(text).toLowerCase() !== 'url(') return { type: 'function', text };

  AFTER_URL.lastIndex = offset;
  const [rest, quote, closer] = AFTER_URL.exec(source)!;
  return { type: closer ? 'url' : quote ? 'function' : 'bad', text: text + rest };
}

/** Every token of a text, comments too. Joined, they give the text again. It refuses nothing. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < source.length; offset += tokens.at(-1)!.text.length) {
    tokens.push(tokenAt(source, offset));
  }
  return tokens;
}

import { MAX_BRACKET_DEPTH, MAX_DEPTH } from '@atomsheet/core/common';
import { closerOf, type Token } from '@atomsheet/core/syntax';
import { MAX_STATEMENTS } from './limits';
import { TextError } from './position';
import { createScanner, opensBracket } from './scan';
import { HOLE_LENGTH, HOLE_MARK } from './template';

// postcss finds the statements and builds their tree. It reads a mask of the text, so that strings,
// comments, URLs, escapes and brackets are always what the core's tokens say.

export interface Masked {
  /** The text, with something blank and as long in place of each `//` comment. */
  readonly source: string;
  /** As long as the text. It keeps plain words and the punctuation of statements. */
  readonly mask: string;
}

/** A hole that stands for a block is an at-rule to postcss. */
const BLOCK_MASK = '@xxxx;';

/** A token of the text. Brackets and all that they hold count as one. */
interface Unit {
  readonly type: Token['type'] | 'brackets' | 'hole';
  readonly text: string;
}

function describeBad({ text }: Token): string {
  if (text[0] === '"' || text[0] === "'") return 'Unclosed string. Close its quote.';
  if (text[0] === '/') return 'Unclosed comment. End it with "*/".';
  return text === '\\'
    ? 'A backslash escapes nothing here. Remove it.'
    : 'Unclosed url(). Close it, and put an address with quotes or brackets in a string.';
}

/** Gives a function that reads a text from left to right. */
function createReader(text: string): (isStart: boolean, isInValue: boolean) => Unit | undefined {
  // A hole reads as part of a word.
  const plain = text.replaceAll(HOLE_MARK, 'x');
  const scan = createScanner();
  let offset = 0;

  function readLineComment(): Token {
    const start = offset;
    while (offset < text.length && !'\n\r\f'.includes(text[offset]!)) offset++;
    const room = offset - start - '/**/'.length;
    return {
      type: 'comment',
      text: room < 0 ? ' '.repeat(offset - start) : `/*${' '.repeat(room)}*/`,
    };
  }

  function readToken(isStart: boolean, isInValue: boolean): Token {
    // Two slashes are CSS in `--site: https://a`, and where the second starts a comment.
    const isCss = (isInValue && text[offset - 1] === ':') || (!isStart && text[offset + 2] === '*');
    if (text.startsWith('//', offset) && !isCss) return readLineComment();
    const token = scan(plain, offset);
    if (token.type === 'bad') throw new TextError(describeBad(token), offset);
    return { type: token.type, text: text.slice(offset, (offset += token.text.length)) };
  }

  function readBrackets(opener: Token, depth: number): string {
    const place = offset - 1;
    if (depth > MAX_BRACKET_DEPTH) {
      throw new TextError(`Nest at most ${MAX_BRACKET_DEPTH} brackets.`, place);
    }
    let inside = opener.text;
    while (offset < text.length) {
      const token = readToken(false, true);
      inside += opensBracket(token) ? readBrackets(token, depth + 1) : token.text;
      if (token.text === closerOf(opener)) return inside;
    }
    throw new TextError(`Unclosed bracket. End it with "${closerOf(opener)}".`, place);
  }

  return (isStart, isInValue) => {
    if (offset >= text.length) return;
    if (isStart && text[offset] === HOLE_MARK) {
      return { type: 'hole', text: text.slice(offset, (offset += HOLE_LENGTH)) };
    }
    const token = readToken(isStart, isInValue);
    return opensBracket(token) ? { type: 'brackets', text: readBrackets(token, 1) } : token;
  };
}

function maskOf({ type, text }: Unit, isStart: boolean): string {
  if (type === 'ident' && /^[\w-]+$/.test(text)) return text;
  const start = isStart && text[0] === '@' ? '@' : text.startsWith('--') ? '--' : '';
  return start.padEnd(text.length, 'x');
}

export function maskText(text: string): Masked {
  const read = createReader(text);
  const source: string[] = [];
  const mask: string[] = [];
  let offset = 0;
  let depth = 0;
  let count = 0;

  // Of the statement at hand:
  let start: number | undefined;
  let colons = 0;
  /** Where the mask has the holes before it. They are blocks, unless it turns out to be a rule. */
  let holes: number[] = [];

  function markBlocks(): void {
    for (const index of holes) mask[index] = BLOCK_MASK;
    holes = [];
  }

  function endStatement(end: string): string {
    if (end !== '{') markBlocks();
    depth += end === '{' ? 1 : end === '}' ? -1 : 0;
    if (depth > MAX_DEPTH) throw new TextError(`Nest at most ${MAX_DEPTH} deep.`, start ?? offset);
    if ((start !== undefined || end === '{') && ++count > MAX_STATEMENTS) {
      throw new TextError(`The text has more than ${MAX_STATEMENTS} statements. Split it.`, offset);
    }
    [start, colons, holes] = [undefined, 0, []];
    return end;
  }

  function maskNext(unit: Unit): string {
    if (unit.type === 'space' || unit.type === 'comment') return ' '.repeat(unit.text.length);
    if (unit.text === ';' || unit.text === '{' || unit.text === '}') return endStatement(unit.text);
    if (unit.type === 'hole') {
      holes.push(mask.length);
      return maskOf(unit, false);
    }

    const isStart = start === undefined;
    if (isStart) {
      start = offset;
      // postcss would pass over a colon that starts a declaration.
      if (unit.text === ':' && !holes.length) return 'x';
      if (unit.text[0] === '@') markBlocks();
      // A hole that touches a name, or comes before the colon, is part of that name.
      else if (unit.text === ':' || holes.at(-1) === mask.length - 1) holes.pop();
    }
    if (unit.text !== ':') return maskOf(unit, isStart);
    // CSS Modules write ":global(name)" in values too.
    const after = text.slice(offset, offset + ':global('.length).toLowerCase();
    return colons++ && (after === ':global(' || after.startsWith(':local(')) ? 'x' : ':';
  }

  for (let unit; (unit = read(start === undefined, colons > 1)); offset += unit.text.length) {
    const masked = maskNext(unit);
    source.push(unit.text);
    mask.push(masked);
  }
  markBlocks();
  return { source: source.join(''), mask: mask.join('') };
}

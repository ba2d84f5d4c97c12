import { abridge, DEV, MAX_DEPTH, refuse } from '@atomsheet/core/common';
import { checkLength, closerOf, keywordOf, readTokens, type Token } from '@atomsheet/core/syntax';
import { fillTemplate } from './fill';
import { MAX_STATEMENTS } from './limits';
import { parseDeclaration, PSEUDO_CLASS, PSEUDO_ELEMENT } from './names';
import { checkAt, lineAndColumn, TextError, withPlace } from './position';
import { checkText, createScanner, opensBracket, trimText, withoutComments, wordsIn } from './scan';
import type { Statement } from './template';
import type { TextBlock } from './types';

/** What stands between two colons of a word. */
interface Part {
  readonly written: string;
  /** With a space for each `_` that means one. */
  readonly css: string;
  /** The first token of brackets that end the part, and their offset in it. */
  readonly brackets: { readonly opener: Token; readonly offset: number } | undefined;
}

function keyOfPrefix({ written, css, brackets }: Part, offset: number): string {
  if (brackets?.opener.text === '[' && !brackets.offset && wordsIn(css).length > 2) {
    return trimText(css.slice(1, -1));
  }
  if (brackets?.opener.type === 'function' && !brackets.offset) return `:${css}`;
  const name = brackets ? css.slice(0, brackets.offset) : withoutComments(written);
  if (!/^@?[\w-]+$/.test(name) || (brackets && name[0] !== '@')) {
    throw new TextError('A prefix is a condition, a pseudo-class or a [selector].', offset);
  }
  if (brackets) return css;
  if (PSEUDO_ELEMENT.test(name)) return `::${name}`;
  if (PSEUDO_CLASS.test(name)) return `:${name}`;
  return name[0] === '@' ? name : `@${name}`;
}

function readUtilities(text: string): Statement[] {
  checkText(text);
  // Tokens are found in this copy, so that `red_url(a)` has its URL.
  const spaced = text.replaceAll('_', ' ');
  const scan = createScanner();
  let position = 0;
  let count = 0;

  /** `_` is a space, except as `\_`, in a URL and in the name of a variable. */
  function readToken(previous?: Token): Token {
    const start = position;
    const isVariable = keywordOf(previous) === 'var(' && text.startsWith('--', start);
    const source = isVariable ? text : spaced;
    // A run of white space may be part `_`, so it is read one character at a time.
    const isSpace = ' \t\n\r\f'.includes(spaced[start]!);
    const token = isSpace ? scan(spaced[start]!, 0) : scan(source, start);
    if (token.type === 'bad') {
      const opener =
        token.text[0] === '/' ? '/*' : `"'\\`.includes(token.text[0]!) ? token.text[0] : 'url(';
      throw new TextError(`Close this ${opener}.`, start);
    }
    const written = text.slice(start, (position += token.text.length));
    if (isVariable || token.type === 'url') return { ...token, text: written };
    const css = written.replace(/\\_|\\\\|_/g, (match) =>
      match === '_' ? ' ' : match === '\\_' ? '_' : match,
    );
    return { ...token, text: css };
  }

  const isAt = (characters: string): boolean => characters.includes(text[position]!);

  /** Reads up to a character that has a meaning here, passing over brackets. */
  function readPart(): Part {
    const start = position;
    const open: { closer: string; offset: number }[] = [];
    let brackets: Part['brackets'];
    let css = '';
    let token: Token | undefined;
    while (position < text.length && (open.length || !isAt(' \t\n\r\f:;{}'))) {
      token = readToken(token);
      if (!open.length && token.type !== 'comment') {
        brackets = opensBracket(token) ? { opener: token, offset: css.length } : undefined;
      }
      if (opensBracket(token)) open.push({ closer: closerOf(token), offset: position - 1 });
      else if (token.text === open.at(-1)?.closer) open.pop();
      css += token.text;
    }
    const unclosed = open.at(-1)?.offset;
    if (unclosed !== undefined) throw new TextError(`Close this ${text[unclosed]}.`, unclosed);
    checkAt(start, () => checkLength(css.length, 'value', css, []));
    return { written: text.slice(start, position), css, brackets };
  }

  function readWord(depth: number): Statement[] {
    const start = position;
    const parts = [readPart()];
    while (text[position] === ':' && parts.length <= MAX_DEPTH) {
      position++;
      parts.push(readPart());
    }
    if (depth + parts.length > MAX_DEPTH)
      throw new TextError(`Nest at most ${MAX_DEPTH} deep.`, start);
    if (++count > MAX_STATEMENTS)
      throw new TextError(`Use at most ${MAX_STATEMENTS} words.`, start);

    let body: Statement[];
    if (text[position] === '{') {
      if (!parts.at(-1)!.written) parts.pop();
      const opener = position++;
      body = readWords(depth + parts.length + 1);
      if (text[position++] !== '}') throw new TextError('Close this {.', opener);
    } else {
      const [property, value] = parts.splice(-2);
      if (!property?.written || !value || !(value.written || property.written.startsWith('--'))) {
        throw new TextError(
          `Write "${abridge(text.slice(start, position))}" as property:value.`,
          start,
        );
      }
      const name = withoutComments(property.written);
      checkAt(start, () => parseDeclaration(name, value.css));
      body = [[name, value.css]];
    }

    return parts.reduceRight((inner, prefix): Statement[] => {
      const key = keyOfPrefix(prefix, start);
      checkAt(start, () => readTokens(key, 'selector', []));
      return [[key, inner]];
    }, body);
  }

  function readWords(depth: number): Statement[] {
    const words: Statement[][] = [];
    while (position < text.length && !isAt('}')) {
      if (isAt(' \t\n\r\f;')) position++;
      else if (text.startsWith('/*', position)) readToken();
      else words.push(readWord(depth));
    }
    return words.flat();
  }

  const statements = readWords(0);
  if (position < text.length) throw new TextError('Remove this }.', position);
  return statements;
}

/** Reads words such as `color:blue md:hover:{color:red;margin:0_auto}` into a block. */
export function utilities(text: string): TextBlock {
  if (typeof text !== 'string') refuse('utilities', text, [], DEV && 'Pass a string.');
  const describe = (offset: number): string => `utilities():${lineAndColumn(text, offset)}`;
  return fillTemplate(withPlace(describe, () => readUtilities(text)));
}

import { MAX_VALUE_LENGTH } from '@atomsheet/core/common';
import {
  closerOf,
  keywordOf,
  print,
  type Token,
  tokenAt,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';
import { MAX_TEXT_LENGTH, MAX_TOKENS } from './limits';
import { TextError } from './position';
import { HOLE_MARK } from './template';

const EMPTY_COMMENT: Token = { type: 'comment', text: '/**/' };

/** Refuses a text that is too long to read, or that holds what stands for an interpolation. */
export function checkText(text: string, offset = 0): void {
  if (offset + text.length > MAX_TEXT_LENGTH) {
    throw new TextError(`Keep the text under ${MAX_TEXT_LENGTH} characters. Split it.`, 0);
  }
  const mark = text.indexOf(HOLE_MARK);
  if (mark >= 0) {
    throw new TextError('Remove this delete character, or write it as "\\7f ".', offset + mark);
  }
}

/** Gives a function that reads the token at an offset of a long text, within the limits. */
export function createScanner(): (text: string, offset: number) => Token {
  let count = 0;
  return (text, offset) => {
    if (++count > MAX_TOKENS) {
      throw new TextError(`The text has more than ${MAX_TOKENS} tokens. Split it.`, offset);
    }
    const token = tokenAt(text.slice(offset, offset + MAX_VALUE_LENGTH + 1), 0);
    if (token.text.length > MAX_VALUE_LENGTH) {
      throw new TextError(`Keep this under ${MAX_VALUE_LENGTH} characters.`, offset);
    }
    return token;
  };
}

export function opensBracket({ type, text }: Token): boolean {
  return type === 'function' || text === '(' || text === '[';
}

export function isBlank(token: Token | undefined): boolean {
  return token?.type === 'space' || token?.type === 'comment';
}

/** The tokens of a text that are neither white space nor comments. */
export function wordsIn(text: string): Token[] {
  return tokenize(text).filter((token) => !isBlank(token));
}

export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

/** Takes off the white space at both ends, and leaves a space that belongs to an escape. */
export function trimText(text: string): string {
  if (text.trim() === text) return text;
  const tokens = tokenize(text);
  return joinTokens(trim(tokens));
}

/**
 * A text without its comments, but for those to keep. One that alone parts two tokens is left empty,
 * since they could merge.
 */
export function withoutComments(text: string, isKept?: (comment: string) => boolean): string {
  if (!text.includes('/*')) return trimText(text);
  const kept: Token[] = [];
  let isParted = false;
  for (const token of tokenize(text)) {
    if (token.type === 'comment' && !isKept?.(token.text)) {
      isParted = true;
      continue;
    }
    const previous = kept.at(-1);
    if (isParted && previous && !isBlank(previous) && !isBlank(token)) kept.push(EMPTY_COMMENT);
    if (token.type !== 'space' || previous?.type !== 'space') kept.push(token);
    isParted = false;
  }
  return joinTokens(trim(kept));
}

/** A value, and the `!important` that follows it, if one does. */
export function splitImportance(value: string): [value: string, flag: string] {
  if (!value.includes('!')) return [value, ''];
  const tokens = tokenize(value);
  const bang = tokens.findLastIndex(({ text }) => text === '!');
  const flag = tokens.slice(bang + 1);
  const words = flag.filter((token) => !isBlank(token));
  if (bang < 0 || words.length !== 1 || keywordOf(words[0]) !== 'important') return [value, ''];
  const comments = flag.filter(({ type }) => type === 'comment');
  return [trimText(joinTokens([...tokens.slice(0, bang), ...comments])), ' !important'];
}

/** The text of a selector that the parser has yet to read. `print` would part a `&` from a `#`. */
export function spellTokens(tokens: readonly Token[]): string {
  return tokens
    .map((token) =>
      token.children ? token.text + spellTokens(token.children) + closerOf(token) : print([token]),
    )
    .join('');
}

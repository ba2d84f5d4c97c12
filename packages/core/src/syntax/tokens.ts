import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_SELECTOR_LENGTH } from '../limits';

/** A string, comment, `url()`, word or single character, or a bracket with all that it holds. */
export interface Token {
  text: string;
  /** For `(`, `[` and `name(`: the comma-separated contents. */
  list?: Token[][];
}

const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*(?:.*?\*\/)?|url\((?:\\.|[^"'()\\])*\)|(?:::?|[.#@$&])?(?:[\w\0\x80-\uffff-]|\\[\da-f]{1,6}[ \t]?|\\.)+\(?|./gis;

/** A backslash and a line break, which a string ignores. The group skips escaped backslashes. */
const LINE_CONTINUATION = /(\\\\)|\\(?:\r\n|[\n\r\f])/g;

function closerOf(opener: string): string {
  return opener === '[' ? ']' : ')';
}

/**
 * Puts text on one line and escapes `</`, so that it cannot close a style element. Neither changes
 * what honest CSS means.
 */
export function clean(text: string): string {
  return text
    .replace(LINE_CONTINUATION, '$1')
    .replace(/[\n\r\f]/g, ' ')
    .replaceAll('</', '<\\/')
    .trim();
}

/**
 * Reads cleaned text as a comma-separated list. It refuses whatever a browser could read as the end
 * of a declaration or rule, or as the start of something that the text does not finish.
 */
export function readList(text: string, what: string, path: Path): Token[][] {
  if (what !== 'value' && text.length > MAX_SELECTOR_LENGTH) {
    refuse(what, text, path, DEV && `Keep it under ${MAX_SELECTOR_LENGTH} characters.`);
  }
  const root: Required<Token> = { text: '', list: [[]] };
  const open = [root];
  let isSafe = true;

  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    const group = open.at(-1)!;
    const isOpener = word === '[' || word.replace(/\\./gs, '').endsWith('(');

    if (word === ',') {
      group.list.push([]);
    } else if (group !== root && word === closerOf(group.text)) {
      open.pop();
    } else if (isOpener) {
      const token = { text: word, list: [[]] };
      group.list.at(-1)!.push(token);
      open.push(token);
      // A browser reads `url(` without a quote, however it is spelt, by rules of its own.
      isSafe = /url\($/i.test(word)
        ? /^url\([ \t]*["']/i.test(text.slice(index))
        : !word.includes('\\');
    } else {
      group.list.at(-1)!.push({ text: word });
      isSafe = !/^(["'\\{})\]!]|\/\*)$/.test(word) && (word !== ';' || group !== root);
    }
    if (!isSafe) break;
  }

  if (!isSafe || open.length > 1) {
    refuse(
      what,
      text,
      path,
      DEV &&
        'Close every quote, bracket and comment, and put ";", "!" and braces in quotes or url().',
    );
  }
  return root.list;
}

export function print(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, list }) => (list ? text + list.map(print).join() + closerOf(text) : text))
    .join('');
}

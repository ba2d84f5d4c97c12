import { print } from './print';
import { decode, keywordOf, type Token, tokenize } from './tokens';

/**
 * Rewrites a dialect's words, such as `$brand`. Strings, URLs, comments and names with an escape are
 * passed by. The result is unchecked, and still has to be read.
 */
export function rewriteWords(source: string, rewrite: (words: string) => string): string {
  let result = '';
  let words = '';
  for (const { type, text } of tokenize(source)) {
    if (/^(?:string|url|comment|bad)$/.test(type) || text.includes('\\')) {
      result += (words && rewrite(words)) + text;
      words = '';
    } else {
      words += text;
    }
  }
  return result + rewrite(words);
}

/** A CSS string that stands for any text. It too still has to be read. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** The text that a string or a `url()` stands for. Any other token gives `undefined`. */
export function contentOf(token: Token | undefined): string | undefined {
  if (token?.type === 'string') return decode(print([token]).slice(1, -1));
  if (token?.type === 'url')
    return decode(token.text.slice(token.text.indexOf('(') + 1, -1)).trim();
  const inside = token?.children?.filter(({ type }) => type !== 'space');
  return inside?.length === 1 && keywordOf(token) === 'url(' ? contentOf(inside[0]) : undefined;
}

/** The names and values in printed declarations, such as a value with its fallbacks. */
export function splitDeclarations(
  text: string,
): { name: string; value: string; isImportant: boolean }[] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokenize(text)) {
    if (token.type === 'function' || token.text === '(' || token.text === '[') depth++;
    if (token.text === ')' || token.text === ']') depth--;
    if (token.text === ';' && !depth) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.map(([name, , ...tokens]) => {
    const isImportant = tokens.at(-2)?.text === '!';
    const value = (isImportant ? tokens.slice(0, -2) : tokens).map((token) => token.text).join('');
    return { name: name!.text, value, isImportant };
  });
}

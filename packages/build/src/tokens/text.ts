import { parseBody } from '@atomsheet/core/parser';
import { rewriteWords } from '@atomsheet/core/syntax';
import { show, TokenError } from './report';

const escape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** A CSS string that stays text, also inside a `<style>` element. */
export const quoteText = (text: string): string => `"${text.replace(/["\\<\p{Cc}]/gu, escape)}"`;

/** CSS from a file, in which a `$` must not name a token. */
export const withoutTokens = (css: string): string =>
  rewriteWords(css, (words) => words.replaceAll('$', '\\$'));

/** Throws for CSS that could end its declaration. */
export function checkCss(css: string): string {
  try {
    if (css.trim() && !parseBody('--token', [css], []).isImportant) return css;
  } catch (error) {
    if ((error as Error).name !== 'AtomsheetError') throw error;
  }
  throw new TokenError(`${show(css)} is not one CSS value. For text, use the type "string".`);
}

const GENERIC_FAMILY =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace|rounded)|system-ui|cursive|fantasy|math|emoji|fangsong|-apple-system|BlinkMacSystemFont|inherit)$/;

/** One font's name, or a list as CSS has it. */
export function printFamilies(text: string, refer: (alias: string) => string): string {
  const names = text.match(/\s*(?:"[^"]*"|'[^']*')\s*(?=,|$)|[^,]+/g) ?? [];
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => {
      if (/^\{[^{}]+\}$/.test(name)) return refer(name);
      const bare = name.replace(/^(["'])(.*)\1$/s, '$2').replace(/\s/g, ' ');
      return GENERIC_FAMILY.test(name) ? name : quoteText(bare);
    })
    .join(', ');
}

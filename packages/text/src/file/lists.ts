import { MAX_SELECTOR_LENGTH } from '@atomsheet/core/common';
import type { Source } from '@atomsheet/core/parser';
import { checkLength, keywordOf, readTokens, splitList, type Token } from '@atomsheet/core/syntax';
import { spellTokens } from '../scan';

/** A list in a file may be longer than a selector, since its branches become rules of their own. */
export function readSelectorList(text: string): Token[] {
  const tokens = readTokens(text, text.length > MAX_SELECTOR_LENGTH ? 'value' : 'selector', []);
  for (const branch of splitList(tokens))
    checkLength(spellTokens(branch).length, 'selector', text, []);
  return tokens;
}

/**
 * A browser drops a whole list for one selector that it does not know, which files use to single
 * out a browser. This gives the condition that does the same once the list is split. Every browser
 * lets an unknown `::-webkit-` pseudo-element pass.
 */
export function vendorGuardsOf(branches: readonly Source[]): string[] {
  const pseudos = branches.flatMap((branch) =>
    branch.flatMap((token, index) => {
      const name =
        branch[index - 1]?.text === ':' && token.type === 'ident' ? keywordOf(token) : '';
      const colons = branch[index - 2]?.text === ':' ? '::' : ':';
      const isVendor =
        /^-(?:moz|ms|o|webkit)-[\w-]+$/.test(name) && !(colons + name).startsWith('::-webkit-');
      return isVendor ? `selector(${colons}${name})` : [];
    }),
  );
  return pseudos.length ? [`@supports ${[...new Set(pseudos)].join(' and ')}`] : [];
}

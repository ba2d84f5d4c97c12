import type { ReadScheme } from '../dialect/expand';
import type { Outlook } from '../dialect/helpers';
import type { Settings } from '../settings';
import { withValuesOf } from '../tokens/table';
import { resolveTokens } from '../tokens/values';
import { schemeVariableOf } from './print';
import type { ThemeState } from './theme';

/** What the styles of a system see of a theme, which may be that of another system in its family. */
export function outlookOf(theme: ThemeState, settings: Settings): Outlook {
  if (theme.settings === settings) return theme;
  const { name, scheme, contrast, table } = theme;
  return {
    settings,
    scheme,
    contrast,
    get tokens() {
      return resolveTokens(withValuesOf(table, settings.tokens), scheme, settings.prefix, [name]);
    },
  };
}

/** What `'@dark'` and `'@light'` come to in some styles, and whether the styles have either. */
export interface SchemeReader {
  read: ReadScheme;
  isUsed: boolean;
}

/**
 * Under a known theme, such a block is simply on or off. With none, as in a Server Component, a
 * container query asks the page.
 */
export function createSchemeReader(theme: ThemeState, base: ThemeState): SchemeReader {
  const query = `style(${schemeVariableOf(base.settings)}:dark)`;
  const reader: SchemeReader = {
    isUsed: false,
    read(scheme) {
      reader.isUsed = true;
      if (theme !== base) return theme.scheme === scheme && '&';
      return `@container ${scheme === 'dark' ? query : `not ${query}`}`;
    },
  };
  return reader;
}

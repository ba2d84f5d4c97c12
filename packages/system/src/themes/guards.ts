import type { Range } from '@atomsheet/core/model';

/** One way in which a theme can be the document's: a state of `<html>`, under some media queries. */
export interface Guard {
  readonly root: string;
  readonly range: Range;
}

const PREFERENCES = {
  scheme: { dark: '(prefers-color-scheme:dark)', light: '(not (prefers-color-scheme:dark))' },
  contrast: {
    high: '(prefers-contrast:more)',
    low: '(prefers-contrast:less)',
    normal: '(not (prefers-contrast:more)) and (not (prefers-contrast:less))',
  },
};

interface Look {
  readonly scheme: string;
  readonly contrast: string;
}

/** The theme for a visitor's preferences: the scheme counts most, then the contrast, then order. */
export function bestFor<Theme extends Look>(
  themes: readonly Theme[],
  wish: Look = { scheme: 'light', contrast: 'normal' },
): Theme {
  const score = ({ scheme, contrast }: Look): number =>
    (scheme === wish.scheme ? 4 : 0) + (contrast === wish.contrast ? 2 : +(contrast === 'normal'));
  return themes.reduce((best, theme) => (score(theme) > score(best) ? theme : best));
}

/** Every combination of preferences, with a media query that no other one matches. */
export function listPreferences(): (Look & { query: string })[] {
  return Object.entries(PREFERENCES.scheme).flatMap(([scheme, schemeQuery]) =>
    Object.entries(PREFERENCES.contrast).map(([contrast, contrastQuery]) => ({
      scheme,
      contrast,
      query: `${schemeQuery} and ${contrastQuery}`,
    })),
  );
}

/** The media queries under which a theme is the best one. */
export function queriesFor(theme: Look, themes: readonly Look[]): string[] {
  const won = listPreferences().filter((wish) => bestFor(themes, wish) === theme);
  return Object.entries(PREFERENCES.scheme).flatMap(([scheme, schemeQuery]) => {
    const queries = won.filter((wish) => wish.scheme === scheme).map((wish) => wish.query);
    return queries.length === Object.keys(PREFERENCES.contrast).length ? [schemeQuery] : queries;
  });
}

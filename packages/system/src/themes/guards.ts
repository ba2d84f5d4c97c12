import { type Declaration, type Range, within } from '@atomsheet/core/model';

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

function guarded(declaration: Declaration, { root, range }: Guard): Declaration {
  const lead = `${declaration.selector.lead}:where(${root},${root} *)`;
  return within(range, {
    ...declaration,
    selector: { ...declaration.selector, lead },
    slot: `${root}{${declaration.slot}`,
  });
}

/**
 * Makes one list of the lists that several themes give. What they share, in the same order, stays
 * as it is. The rest applies only under its theme's guards, which add no specificity.
 */
export function interleave<Item extends { readonly declaration: Declaration }>(
  lists: readonly (readonly Item[])[],
  guards: readonly (readonly Guard[])[],
): Item[] {
  const merged: Item[] = [];
  const rests = lists.map((list) => [...list]);

  function flush(counts: readonly number[]): void {
    rests.forEach((rest, theme) => {
      for (const item of rest.splice(0, counts[theme])) {
        for (const guard of guards[theme]!) {
          merged.push({ ...item, declaration: guarded(item.declaration, guard) });
        }
      }
    });
  }

  for (const item of lists[0]!) {
    const { slot, text } = item.declaration;
    const positions = rests.map((rest) =>
      rest.findIndex(({ declaration }) => declaration.slot === slot && declaration.text === text),
    );
    if (positions.includes(-1)) continue;
    flush(positions);
    merged.push(item);
    for (const rest of rests) rest.shift();
  }
  flush(rests.map((rest) => rest.length));
  return merged;
}

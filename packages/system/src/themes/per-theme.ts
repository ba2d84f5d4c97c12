import { cachedWeakly, DEV, refuse } from '@atomsheet/core/common';
import type { Surroundings } from '@atomsheet/core/internal';
import type { Guard } from './guards';
import { type ThemeOrSwitch, themesIn } from './switch';
import type { ThemeState } from './theme';

/** The nearest theme or switch of the same system as `fallback`. */
export function themeIn(
  surroundings: Surroundings | undefined,
  fallback: ThemeState,
): ThemeOrSwitch {
  const themes = themesIn(surroundings);
  if (DEV) {
    const wrong = themes.find((theme) => theme && !theme.settings);
    if (wrong) refuse('theme', wrong, [], 'Pass what createTheme() returns.');
  }
  return themes.find((theme) => theme?.settings.family === fallback.settings.family) ?? fallback;
}

interface Compiler<Result> {
  compile(theme: ThemeState, isRtl: boolean): Result;
  /** Joins the differing results of a switch's themes. */
  join(results: readonly Result[], guards: readonly (readonly Guard[])[]): Result;
}

/** Compiles something once for each theme and direction. Themes are held weakly. */
export function perTheme<Result>(
  base: ThemeState,
  compiler: Compiler<Result>,
  isMirrored = !!base.settings.flip,
): (surroundings?: Surroundings) => Result {
  const results = new WeakMap<object, Result[]>();

  function resultFor(theme: ThemeOrSwitch, isRtl: boolean): Result {
    const byDirection = cachedWeakly(results, theme, () => []);
    return (byDirection[+isRtl] ??= compile(theme, isRtl));
  }

  function compile(theme: ThemeOrSwitch, isRtl: boolean): Result {
    if (!('guards' in theme)) return compiler.compile(theme, isRtl);
    const each = theme.themes.map((member) => resultFor(member, isRtl));
    return each.every((result) => result === each[0])
      ? each[0]!
      : compiler.join(each, theme.guards);
  }

  return (surroundings) =>
    resultFor(themeIn(surroundings, base), isMirrored && surroundings?.direction === 'rtl');
}

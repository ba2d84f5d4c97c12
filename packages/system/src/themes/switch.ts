import type { Theme, ThemeSwitch } from '@atomsheet/core';
import { DEV, hash, refuse, suggest } from '@atomsheet/core/common';
import { type Applicable, type Surroundings, wrap } from '@atomsheet/core/internal';
import { fillSelector, noteScopes, ruleOf, rulesInScopes } from '../family';
import { foreignTemplates, marksOf } from '../root';
import type { Settings } from '../settings';
import { animationRulesIn } from '../tokens/animations';
import { revisionMark } from '../tokens/revisions';
import { attributeOf, checkKey, keeperOf, themeScript } from './choice';
import { bestFor, type Guard, listPreferences, queriesFor } from './guards';
import { rulesUnderThemes } from './print';
import type { ThemeState } from './theme';

/** What a `ThemeSwitch` is at run time. */
export interface SwitchState extends ThemeSwitch, Applicable {
  readonly settings: Settings;
  readonly key: string;
  readonly themes: readonly ThemeState[];
  /** For each theme, when it is the document's. */
  readonly guards: readonly (readonly Guard[])[];
  readonly current: ThemeState;
}

export type ThemeOrSwitch = ThemeState | SwitchState;

/** The nearest theme or switch of each system. */
export function themesIn(
  surroundings: Surroundings | undefined,
): readonly (ThemeOrSwitch | undefined)[] {
  return (surroundings?.themes ?? [surroundings?.theme]) as readonly (ThemeOrSwitch | undefined)[];
}

const PATH = ['createThemeSwitch()'];

function checkThemes(themes: readonly ThemeState[]): void {
  if (!themes[0]?.table) refuse('themes', themes, PATH, DEV && 'Pass an array of themes.');
  themes.forEach(({ name, settings }, index) => {
    const isFirstOfItsName = themes.findIndex((other) => other.name === name) === index;
    if (
      settings?.family !== themes[0]!.settings.family ||
      !isFirstOfItsName ||
      !/^[\w -]+$/.test(name)
    ) {
      refuse(
        'theme',
        name,
        PATH,
        DEV && 'Use themes of one system, each with a plain name of its own.',
      );
    }
  });
}

/**
 * Makes some themes the choices for the whole document. Until one is chosen, CSS alone follows the
 * visitor's preferred scheme and contrast.
 */
export function createThemeSwitch(
  choices: readonly Theme[],
  { key = 'theme' }: { key?: string } = {},
): ThemeSwitch {
  const themes = choices as readonly ThemeState[];
  checkThemes(themes);
  checkKey(key, PATH);

  const { settings } = themes[0]!;
  const sets = [...new Set(themes.flatMap((theme) => theme.settings.tokenSets))];
  const attribute = attributeOf(key);
  const names = themes.map((theme) => theme.name);
  const chosen = names.map((name) => `[${attribute}="${name}"]`);
  const guards = themes.map((theme, index): Guard[] => {
    const queries = queriesFor(theme, themes);
    const preferred = { root: `:root:not(${chosen.join()})`, range: [`@media ${queries.join()}`] };
    return [{ root: `:root${chosen[index]}`, range: [] }, ...(queries.length ? [preferred] : [])];
  });

  // The class brings a subtree back to the document's theme.
  const className = `theme-${hash(key + themes.map((theme) => theme.className).join())}${marksOf(sets, '')}`;
  const mark = DEV ? revisionMark(`${settings.prefix} ${key}`, className) : '';
  const scopes = themes.map(({ scheme }, index) =>
    guards[index]!.map(({ root, range }) => ({
      selector: `${root},${root} .${className}`,
      range,
      scheme,
    })),
  );
  const rules = themes.flatMap(({ template, settings: { family, tokenSets } }, index) => [
    ...scopes[index]!.map(({ selector, range }) =>
      ruleOf(mark + wrap([...settings.layer, ...range], fillSelector(template, selector))),
    ),
    ...rulesInScopes(foreignTemplates(family, tokenSets), scopes[index]!, settings.layer),
  ]);
  const shared = sets.flatMap((set) => set.shared ?? []);
  noteScopes(settings.family, scopes.flat());

  // jsdom has no `matchMedia`, and a server has neither.
  let preferences: (ReturnType<typeof listPreferences>[number] & { list?: MediaQueryList })[];
  const watchPreferences = (): typeof preferences =>
    (preferences ??= listPreferences().map((wish) => ({
      ...wish,
      list: globalThis.matchMedia?.(wish.query),
    })));
  // This restores the stored choice, for a page with no head script.
  keeperOf(key, names);

  const state: SwitchState = {
    settings,
    key,
    themes,
    guards,
    className,
    rules: [
      ...new Set(themes.flatMap((theme) => rulesUnderThemes(theme.settings))),
      ...themes.flatMap(({ template }) => animationRulesIn(template)),
      ...rulesInScopes(shared, scopes.flat(), settings.layer),
      ...rules,
    ],
    script: themeScript(key),

    get choice() {
      const shown = globalThis.document?.documentElement?.getAttribute(attribute);
      return names.find((name) => name === shown) ?? null;
    },

    get current() {
      const wish = watchPreferences().find(({ list }) => list?.matches);
      return themes[names.indexOf(state.choice!)] ?? bestFor(themes, wish);
    },

    set(theme) {
      const name = typeof theme === 'string' || theme === null ? theme : theme?.name;
      if (name !== null && !names.includes(name)) {
        refuse(
          'theme',
          name,
          ['set()'],
          DEV ? suggest(String(name), names) : `Name one of: ${names.join(', ')}.`,
        );
      }
      keeperOf(key, names)?.choose(name);
    },

    subscribe(listener) {
      const keeper = keeperOf(key, names);
      if (!keeper) return () => {};

      let { current, choice } = state;
      const notify = (): void => {
        if (current === state.current && choice === state.choice) return;
        ({ current, choice } = state);
        listener(current);
      };
      const stop = new AbortController();
      const options = { signal: stop.signal };

      keeper.listeners.add(notify);
      for (const { list } of watchPreferences()) list?.addEventListener('change', notify, options);

      return () => {
        keeper.listeners.delete(notify);
        stop.abort();
      };
    },
  };
  return state;
}

import { hasRelativeUrl } from '@atomsheet/compiled/internal';
import type { Data } from '@atomsheet/core/common';
import type { Surroundings } from '@atomsheet/core/internal';
import {
  resolveTokens,
  type Settings,
  settingsOf,
  type SwitchState,
  type ThemeOrSwitch,
  type ThemeState,
} from '@atomsheet/system/internal';
import type { Escape } from '../definitions/escapes';
import { systemIn } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import type { Outcomes } from '../running/outcomes';
import type { Runner } from '../running/runner';

/** A system that the build has run. */
export interface BuiltSystem {
  readonly site: Site;
  readonly settings: Settings;
  /** The values of its tokens outside any theme. */
  values: Data;
  /** It and the systems that share its themes. */
  readonly relatives: BuiltSystem[];
  readonly themes: Map<Site, ThemeState>;
  readonly switches: Map<Site, SwitchState>;
  /** Whether the app may have a theme or a switch that the build has not seen. */
  hasOtherThemes: boolean;
  /** Whether the app still reads styles with it, and so needs the real one. */
  isOpen: boolean;
}

/** The systems that an escape lets out of sight. */
export function systemsOfEscape(
  { meaning }: Escape,
  systems: readonly BuiltSystem[],
): BuiltSystem[] {
  const own = systemIn(meaning) ?? ('system' in meaning ? meaning.system : undefined);
  // With no system, `styled` takes that of the component that it extends, and a switch that of its themes.
  const isOfAny =
    meaning.kind === 'styled' ||
    (meaning.kind === 'function' && meaning.name === 'createThemeSwitch');
  return systems.filter(({ site }) => (own ? site === own : isOfAny));
}

/** Runs the systems, themes and switches. */
export function buildSystems(
  sites: readonly Site[],
  escapes: readonly Escape[],
  runner: Runner,
  outcomes: Outcomes,
): BuiltSystem[] {
  const systems: BuiltSystem[] = [];
  const valueOf = (site: Site): unknown => outcomes.run(site, () => runner.valueOfSite(site));
  for (const site of sites) {
    const settings = site.kind === 'system' && settingsOf(valueOf(site));
    if (!settings) continue;
    const isOpen = !!site.module.barrier;
    if (settings.rootRules.some(({ css }) => hasRelativeUrl(css))) {
      outcomes.run(site, () =>
        outcomes.warn(
          'A token has a relative URL, which leads elsewhere from the CSS file. Start it with "/".',
        ),
      );
    }
    systems.push({
      site,
      settings,
      values: resolveTokens(settings.tokens, 'light', settings.prefix, []),
      relatives: [],
      themes: new Map(),
      switches: new Map(),
      hasOtherThemes: false,
      isOpen,
    });
  }

  for (const site of sites) {
    if (site.kind !== 'theme' && site.kind !== 'switch') continue;
    const value = valueOf(site) as ThemeOrSwitch | undefined;
    const system = systems.find(({ settings }) => settings === value?.settings);
    if (value && 'guards' in value) system?.switches.set(site, value);
    else if (value) system?.themes.set(site, value);
    else
      for (const each of systems) each.hasOtherThemes ||= !site.system || site.system === each.site;
  }

  for (const escape of escapes) {
    const { meaning } = escape;
    const makesThemes =
      meaning.kind === 'function'
        ? /^createTheme(?:Switch)?$/.test(meaning.name)
        : meaning.kind === 'site';
    for (const system of systemsOfEscape(escape, systems)) system.hasOtherThemes ||= makesThemes;
  }
  for (const system of systems) {
    // The app tells themes apart by their class.
    const classes = new Set([...system.themes.values()].map(({ className }) => className));
    system.hasOtherThemes ||= classes.size < system.themes.size;
    system.relatives.push(
      ...systems.filter(({ settings }) => settings.family === system.settings.family),
    );
  }
  for (const system of systems) {
    // A system that the build has not run may have themes too.
    const hasUnknownBase = system.settings.tokenSets.some(
      (set) => !system.relatives.some((each) => each.settings.tokenSets.at(-1) === set),
    );
    system.hasOtherThemes ||=
      hasUnknownBase || system.relatives.some((each) => each.hasOtherThemes);
  }
  return systems;
}

/** The themes and switches that apply to a system's styles. */
export function themesOfSystem({ relatives }: BuiltSystem): ThemeOrSwitch[] {
  return relatives.flatMap(({ themes, switches }) => [...themes.values(), ...switches.values()]);
}

/** Each theme, switch and direction under which the styles of some systems can be rendered. */
export function surroundingsOfSystems(
  systems: readonly (BuiltSystem | undefined)[],
): Surroundings[] {
  const known = [...new Set(systems)].filter((system) => !!system);
  const themes = [...new Set(known.flatMap(themesOfSystem))];
  const directions = known.some(({ settings }) => settings.flip)
    ? (['ltr', 'rtl'] as const)
    : (['ltr'] as const);
  return [undefined, ...themes].flatMap((theme) =>
    directions.map((direction) => ({ theme, direction })),
  );
}

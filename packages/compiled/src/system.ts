import { type Data, refuse } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';
import type { Keyframes, System } from '@atomsheet/system';
import {
  isPrecompiled,
  keyframesOf,
  type Precompiled,
  type Settings,
  type ThemeState,
  withPrefixedClasses,
} from '@atomsheet/system/internal';
import { filed } from './file';

/** What is left of a system's settings when nothing in the app reads styles. */
export interface SystemData extends Pick<
  Settings,
  'prefix' | 'layer' | 'layerOrder' | 'rootRules'
> {
  readonly conditions: readonly (readonly [name: string, atRule: string])[];
}

export interface ThemeData extends Pick<
  ThemeState,
  'name' | 'scheme' | 'contrast' | 'tokens' | 'body' | 'className' | 'rules'
> {
  /** Only their default props. */
  readonly components: readonly (readonly [name: string, changes: readonly Data[]])[];
}

/** The compiler leaves the parser out unless it sees a need for it. */
export function refuseUncompiled(): never {
  refuse(
    'styles',
    'not compiled',
    [],
    'The build did not see them. Write them, or css={…}, in a file of the project.',
  );
}

export function theme(data: ThemeData): Precompiled<ThemeState> {
  return {
    inSystem({ settings }) {
      for (const [name] of data.components) settings.restyled.add(name);
      const state: Omit<ThemeState, symbol> = {
        ...data,
        settings,
        components: new Map(data.components),
        table: new Map(),
        lineage: [],
      };
      return filed(data.rules.map(({ name }) => name).join(' '), state as ThemeState);
    },
  };
}

export function keyframes(ltr: Rule, rtl = ltr): Precompiled<Keyframes> {
  return { inSystem: ({ settings }) => keyframesOf({ ltr, rtl, needs: settings.rootRules }) };
}

/** A system whose functions take only what the compiler gives them. */
export function system(
  data: SystemData,
  options?: Pick<Settings, 'mergeClasses' | 'responsiveClasses' | 'prefixClasses'>,
): Record<keyof System<unknown>, unknown> {
  function create<Made>(styles: unknown, given?: { name?: string }): Made {
    return isPrecompiled<Made>(styles) ? styles.inSystem(base, given?.name) : refuseUncompiled();
  }
  const settings: Partial<Settings> = {
    ...data,
    ...options,
    conditions: new Map(data.conditions),
    restyled: new Set(),
    createSheet: create,
  };
  // Only the parser reads the rest of either.
  const base = { settings } as ThemeState;
  return {
    createComponentStyles: create,
    createThemeStyles: create,
    createTheme: create,
    keyframes: create,
  };
}

/** For a system that has `responsiveClasses`. */
export const prefixClasses: Settings['prefixClasses'] = withPrefixedClasses;

import { type Data, isData, refuse } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';
import type { Keyframes, System } from '@atomsheet/system';
import {
  createFamily,
  expressionOf,
  isPrecompiled,
  keyframesOf,
  type Precompiled,
  type Reference,
  rulesUnderThemes,
  SETTINGS,
  type Settings,
  settingsOf,
  type ThemeState,
  type TokenSet,
  variableOf,
  withPrefixedClasses,
} from '@atomsheet/system/internal';
import { filed } from './file';

/** What is left of a system's settings when nothing in the app reads styles. */
export interface SystemData extends Pick<
  Settings,
  'prefix' | 'layer' | 'layerOrder' | 'rootRules'
> {
  readonly conditions: readonly (readonly [name: string, atRule: string])[];
  readonly tokenSet: Omit<TokenSet, 'tokens'>;
  /** The values outside any theme. A theme's data has only those that differ. */
  readonly values: Data;
}

export interface ThemeData extends Pick<
  ThemeState,
  'name' | 'scheme' | 'contrast' | 'tokens' | 'template' | 'className' | 'rules'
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
    'The build did not see them. For a css prop from data, write css={data.css}.',
  );
}

function withChanges<Values extends Data>(values: Values, changes: Data): Values {
  const merged = Object.entries(changes).map(([key, change]) => [
    key,
    isData(change) ? withChanges(values[key] as Data, change) : change,
  ]);
  return { ...values, ...Object.fromEntries(merged) };
}

export function theme(data: ThemeData): Precompiled<ThemeState> {
  return {
    inSystem({ settings, tokens }) {
      for (const [name] of data.components) settings.family.restyled.add(name);
      const state: Omit<ThemeState, symbol> = {
        ...data,
        settings,
        rules: [...rulesUnderThemes(settings), ...data.rules],
        tokens: withChanges(tokens, data.tokens),
        components: new Map(data.components),
        table: new Map(),
        lineage: [],
      };
      return filed(state.rules.map(({ name }) => name).join(' '), state as ThemeState);
    },
  };
}

export function keyframes(ltr: Rule, rtl = ltr): Precompiled<Keyframes> {
  return { inSystem: ({ settings }) => keyframesOf({ ltr, rtl, needs: settings.rootRules }) };
}

/** A system whose functions take only what the compiler gives them. */
export function system(
  data: SystemData,
  options?: Pick<Settings, 'mergeClasses' | 'responsiveClasses' | 'prefixClasses'> & {
    extends?: object;
  },
): Record<keyof System<unknown> | typeof SETTINGS, unknown> {
  function create<Made>(styles: unknown, given?: { name?: string }): Made {
    return isPrecompiled<Made>(styles) ? styles.inSystem(base, given?.name) : refuseUncompiled();
  }
  const isDeclared = (reference: Reference): boolean =>
    data.rootRules.some(({ css }) => css.includes(`${variableOf(data.prefix, reference)}:`));
  const outer = settingsOf(options?.extends);
  const family = outer?.family ?? createFamily();
  const set: TokenSet = { ...data.tokenSet, tokens: new Set() };
  if (set.whole) family.extensions.push(set.whole);

  const settings: Partial<Settings> = {
    mergeClasses: outer?.mergeClasses,
    responsiveClasses: outer?.responsiveClasses,
    ...data,
    ...options,
    conditions: new Map(data.conditions),
    family,
    tokenSets: [...(outer?.tokenSets ?? []), set],
    createSheet: create,
  };
  // Only the parser reads the rest of either.
  const base = { settings, tokens: data.values } as ThemeState;
  return {
    createComponentStyles: create,
    createThemeStyles: create,
    createTheme: create,
    keyframes: create,
    token: (text: string) => expressionOf(text, data.prefix, isDeclared),
    [SETTINGS]: settings,
  };
}

/** For a system that has `responsiveClasses`. */
export const prefixClasses: Settings['prefixClasses'] = withPrefixedClasses;

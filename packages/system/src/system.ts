import { type CreateSheet, type SheetSource, toSheet } from '@atomsheet/core/internal';
import type { Block } from '@atomsheet/core/parser';
import type { SoundTokens, TokenName, WordsOf } from './dialect/words';
import { createGlobalStyles } from './global-styles/global-styles';
import { type CreateKeyframes, createKeyframes } from './global-styles/keyframes';
import type { GlobalSource } from './global-styles/mount';
import type { CreateThemeStyles } from './global-styles/types';
import { isPrecompiled } from './precompiled';
import { readSettings, SETTINGS, type SystemConfig } from './settings';
import { withPrefixedClasses } from './sheets/class-variants';
import { createSystemSheet, type SystemSheetSource } from './sheets/sheet';
import type { CreateSystemSheet } from './sheets/types';
import { type CreateTheme, createTheme, createThemeState } from './themes/theme';
import type { Keyframes } from './tokens/animations';
import { expressionOf } from './tokens/references';

/** The functions that know a design system's tokens, conditions and utils. */
export interface System<in out Config> {
  readonly createComponentStyles: CreateSystemSheet<Config>;
  readonly createTheme: CreateTheme<Config>;
  readonly createThemeStyles: CreateThemeStyles<Config>;
  readonly keyframes: CreateKeyframes<Config>;
  /** The `var()` of a token, for use outside a sheet: `token('$colors$brand')`. */
  token<Name extends string>(name: TokenName<Name, Config>): string;
}

/** A style block, for annotating one that is shared. `Block<typeof system>` knows a system's words. */
export type SharedBlock<Of = undefined> = Block<
  WordsOf<Of extends System<infer Config> ? Config : undefined>
>;

/** Defines a design system: its tokens, conditions and utils, and the functions that know them. */
export function createSystem<const Config extends SystemConfig = Record<never, never>>(
  config?: Config &
    SystemConfig &
    Record<Exclude<keyof Config, keyof SystemConfig>, never> &
    NoInfer<SoundTokens<Config>>,
): System<Config> {
  const settings = readSettings(config ?? {});
  // The theme that sheets see outside any other.
  const base = createThemeState(settings, 'tokens');

  const createSheet: CreateSheet = (factory, options) =>
    isPrecompiled<SheetSource>(factory)
      ? factory.inSystem(base, options?.name)
      : createSystemSheet(base, factory, options);
  settings.createSheet = createSheet;
  settings.prefixClasses = withPrefixedClasses;

  const system: System<Config> = {
    // Overrides of a compiled sheet are compiled with it.
    createComponentStyles: (factory, options) =>
      toSheet(createSheet(factory, options) as SystemSheetSource),
    createThemeStyles: (factory, { name } = {}) =>
      isPrecompiled<GlobalSource>(factory)
        ? factory.inSystem(base, name)
        : createGlobalStyles(base, factory, name),
    createTheme: (name, options) => createTheme(settings, name, options),
    token: (text: string) =>
      expressionOf(
        text,
        settings.prefix,
        ({ scale, name }) => !!settings.tokens.get(scale!)?.has(name),
      ),
    keyframes: (frames) =>
      isPrecompiled<Keyframes>(frames)
        ? frames.inSystem(base, undefined)
        : createKeyframes(settings, frames),
  };
  return Object.defineProperty(system, SETTINGS, { value: settings });
}

import { toSheet } from '@atomsheet/core/internal';
import type { Block } from '@atomsheet/core/parser';
import type { WordsOf } from './dialect/words';
import { createGlobalStyles } from './global-styles/global-styles';
import { type CreateKeyframes, createKeyframes } from './global-styles/keyframes';
import type { CreateThemeStyles } from './global-styles/types';
import { readSettings, type SystemConfig } from './settings';
import { createSystemSheet } from './sheets/sheet';
import type { CreateSystemSheet } from './sheets/types';
import { type CreateTheme, createTheme } from './themes/theme';

/** The functions that know a design system's tokens, conditions and utils. */
export interface System<in out Config> {
  readonly createComponentStyles: CreateSystemSheet<Config>;
  readonly createTheme: CreateTheme<Config>;
  readonly createThemeStyles: CreateThemeStyles<Config>;
  readonly keyframes: CreateKeyframes<Config>;
}

/** A style block, for annotating one that is shared. `Block<typeof system>` knows a system's words. */
export type SharedBlock<Of = undefined> = Block<
  WordsOf<Of extends System<infer Config> ? Config : undefined>
>;

/** Defines a design system: its tokens, conditions and utils, and the functions that know them. */
export function createSystem<const Config extends SystemConfig = Record<never, never>>(
  config?: Config & SystemConfig & Record<Exclude<keyof Config, keyof SystemConfig>, never>,
): System<Config> {
  const settings = readSettings(config ?? {});
  // The theme that sheets see outside any other.
  const base = createTheme(settings, 'tokens');

  settings.createSheet = (factory, options) => createSystemSheet(base, factory, options);

  return {
    createComponentStyles: (factory, options) => toSheet(createSystemSheet(base, factory, options)),
    createThemeStyles: (factory, { name } = {}) => createGlobalStyles(base, factory, name),
    createTheme: (name, options) => createTheme(settings, name, options),
    keyframes: (frames) => createKeyframes(settings, frames),
  };
}

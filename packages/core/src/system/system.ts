import type { CreateSystem } from '../types';
import { createGlobalStyles } from './global-styles';
import type { Factory } from './helpers';
import { createKeyframes } from './keyframes';
import { readSettings, type SystemOptions } from './settings';
import { createSystemSheet } from './sheet';
import { createTheme, type ThemeOptions } from './theme';

interface Named {
  readonly name?: string;
}

function createSystemRuntime(options: SystemOptions = {}): object {
  const settings = readSettings(options);
  // The theme that sheets see outside any other.
  const base = createTheme(settings, 'tokens');

  settings.createSheet = (factory, { name } = {}) => createSystemSheet(base, factory, name);

  return {
    createComponentStyles: settings.createSheet,
    createThemeStyles: (factory: Factory, { name }: Named = {}) =>
      createGlobalStyles(base, factory, name),
    createTheme: (name: string, theme?: ThemeOptions) => createTheme(settings, name, theme),
    keyframes: (frames: unknown) => createKeyframes(settings, frames),
  };
}

/** Defines a design system: its tokens, conditions and utils, and the functions that know them. */
export const createSystem = createSystemRuntime as CreateSystem;

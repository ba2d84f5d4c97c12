import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import { type Data, entriesOf } from '../data';
import { DEV } from '../development';
import type { Applicable } from '../engine/state';
import { refuse } from '../error';
import { hash } from '../hash';
import { expectData } from '../parser/block';
import { wrap } from '../renderer/atom';
import type { TokenTable } from './references';
import { ruleOf, type Settings } from './settings';
import { declareTokens, type RawTokens, readTokens, resolveTokens } from './tokens';
import { warnOfUnknownOptions } from './unknown-options';

export interface ThemeOptions {
  readonly scheme?: ColorScheme;
  readonly contrast?: ContrastLevel;
  readonly tokens?: Data;
  readonly components?: Data;
  readonly extends?: ThemeState;
}

/** What a `Theme` is at run time. */
export interface ThemeState extends Applicable {
  readonly name: string;
  readonly scheme: ColorScheme;
  readonly contrast: ContrastLevel;
  readonly tokens: RawTokens;
  readonly settings: Settings;
  /** The tokens as written, references included. */
  readonly table: TokenTable;
  /** Its custom properties and `color-scheme`. */
  readonly body: string;
  /** Its name and the names of the themes that it extends. */
  readonly lineage: readonly string[];
  /** For each named sheet, what this theme and its ancestors say of it, oldest first. */
  readonly components: ReadonlyMap<string, readonly Data[]>;
}

/** A selector that beats the root's tokens, and loses to any atom. */
export function themeSelector(selector: string): string {
  return `:where(${selector}):not(_)`;
}

const OPTIONS: readonly (keyof ThemeOptions)[] = [
  'tokens',
  'scheme',
  'contrast',
  'components',
  'extends',
];

export function createTheme(
  settings: Settings,
  name: string,
  options: ThemeOptions = {},
): ThemeState {
  const parent = options.extends;
  const { scheme = parent?.scheme ?? 'light', contrast = parent?.contrast ?? 'normal' } = options;
  const path = [name];

  if (typeof name !== 'string' || !name) {
    refuse('theme name', name, [], DEV && 'Write createTheme("dark", { … }).');
  }
  if (DEV) warnOfUnknownOptions(options, OPTIONS, `the theme "${name}"`);
  if (parent && parent.settings !== settings) {
    refuse(
      'parent theme',
      parent.name ?? String(parent),
      path,
      DEV && 'Extend a theme of the same system.',
    );
  }
  if (!/^(?:light|dark)$/.test(scheme))
    refuse('scheme', scheme, path, DEV && 'Use "light" or "dark".');
  if (!/^(?:low|normal|high)$/.test(contrast)) {
    refuse('contrast', contrast, path, DEV && 'Use "low", "normal" or "high".');
  }

  const table = readTokens(options.tokens, path, parent?.table ?? settings.tokens);
  const tokens = resolveTokens(table, settings.prefix, path);
  // Every token is declared again, so that references follow this theme and no outer one shows through.
  const body = [`color-scheme:${scheme}`, ...declareTokens(table, settings.prefix, path)].join(';');
  const className = `theme-${name.replace(/[^\w-]/g, '_')}-${hash(settings.layer + body)}`;

  const components = new Map(parent?.components);
  const place = [name, 'components'];
  for (const [sheet, component] of entriesOf(expectData(options.components ?? {}, place))) {
    const settingsOfSheet = expectData(component, [...place, sheet]);
    for (const key of Object.keys(settingsOfSheet)) {
      if (key !== 'styles' && key !== 'defaultProps') {
        refuse(
          'key',
          key,
          [...place, sheet],
          DEV && 'Put elements under "styles", and props under "defaultProps".',
        );
      }
    }
    components.set(sheet, [...(components.get(sheet) ?? []), settingsOfSheet]);
    settings.restyled.add(sheet);
  }

  return {
    name,
    scheme,
    contrast,
    tokens,
    settings,
    table,
    body,
    components,
    className,
    lineage: [...(parent?.lineage ?? []), name],
    rules: [ruleOf(wrap(settings.layer, `${themeSelector(`.${className}`)}{${body}}`))],
  };
}

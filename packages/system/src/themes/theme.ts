import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import type { Theme } from '@atomsheet/core';
import { type Data, DEV, entriesOf, hash, refuse } from '@atomsheet/core/common';
import { type Applicable, wrap } from '@atomsheet/core/internal';
import { type Block, expectData } from '@atomsheet/core/parser';
import type { HelpersOf } from '../dialect/helpers';
import type { BlocksOf, TokensOf, TokenValuesOf, WithKnownTokens, WordsOf } from '../dialect/words';
import { ruleOf, type Settings } from '../settings';
import { animationRulesIn } from '../tokens/animations';
import type { TokenTable } from '../tokens/references';
import { declareTokens, readTokenTable, resolveTokens } from '../tokens/table';
import { warnOfUnknownOptions } from '../unknown-options';

type PartialSheet<Config> = Record<string, Block<WordsOf<Config>> | string>;

interface ThemeOptions<in out Config, in out Components, in out Tokens = TokensOf<Config>> {
  scheme?: ColorScheme;
  contrast?: ContrastLevel;
  tokens?: [keyof Tokens] extends [never]
    ? Record<string, never>
    : { [Scale in keyof Tokens]?: { [Name in keyof Tokens[Scale]]?: string | number } };
  /** Changes to named sheets and components. */
  components?: WithKnownTokens<
    Record<
      string,
      {
        styles?: PartialSheet<Config> | ((css: HelpersOf<Config>) => PartialSheet<Config>);
        defaultProps?: object;
      }
    >,
    Components,
    BlocksOf<Components>,
    Config
  >;
  extends?: Theme<TokenValuesOf<Config>>;
}

export interface CreateTheme<in out Config> {
  <Components>(
    name: string,
    options?: ThemeOptions<Config, Components>,
  ): Theme<TokenValuesOf<Config>>;
}

/** The options as the code reads them, in any system. */
interface AnyThemeOptions extends Partial<Pick<Theme, 'scheme' | 'contrast'>> {
  readonly tokens?: unknown;
  readonly components?: unknown;
  readonly extends?: Theme<unknown>;
}

/** What a `Theme` is at run time. */
export interface ThemeState extends Theme, Applicable {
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

const OPTIONS: readonly (keyof AnyThemeOptions)[] = [
  'tokens',
  'scheme',
  'contrast',
  'components',
  'extends',
];

/** `Tokens` is what the types know of the system's tokens. */
export function createTheme<Tokens = Theme['tokens']>(
  settings: Settings,
  name: string,
  options: AnyThemeOptions = {},
): ThemeState & Theme<Tokens> {
  const parent = options.extends as ThemeState | undefined;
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

  const table = readTokenTable(options.tokens, path, parent?.table ?? settings.tokens);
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

  const state: Omit<ThemeState, symbol> = {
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
    rules: [
      ...settings.layerOrder,
      ...animationRulesIn(body),
      ruleOf(wrap(settings.layer, `${themeSelector(`.${className}`)}{${body}}`)),
    ],
  };
  return state as ThemeState & Theme<Tokens>;
}

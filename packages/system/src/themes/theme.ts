import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import type { Theme } from '@atomsheet/core';
import { type Data, DEV, entriesOf, refuse } from '@atomsheet/core/common';
import { type Applicable, wrap } from '@atomsheet/core/internal';
import { type Block, expectData } from '@atomsheet/core/parser';
import type { HelpersOf } from '../dialect/helpers';
import type {
  BlocksOf,
  ConditionsOf,
  RootOf,
  TokensOf,
  TokenValuesOf,
  WithKnownTokens,
  WordsOf,
} from '../dialect/words';
import { fillSelector, noteScopes, ruleOf, rulesInScopes } from '../family';
import { foreignTemplates } from '../root';
import type { Settings } from '../settings';
import { animationRulesIn } from '../tokens/animations';
import type { TokenTable } from '../tokens/references';
import { readTokenTable, withValuesOf } from '../tokens/table';
import type { TokenChanges } from '../tokens/types';
import { resolveTokens } from '../tokens/values';
import { warnOfUnknownOptions } from '../unknown-options';
import { printTheme, rulesUnderThemes } from './print';

type PartialSheet<Config> = Record<string, Block<WordsOf<Config>> | string>;

interface ThemeOptions<in out Config, in out Components> {
  scheme?: ColorScheme;
  contrast?: ContrastLevel;
  tokens?: TokenChanges<TokensOf<Config>, ConditionsOf<Config>>;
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
  /** A theme of this system, or of one that it extends. */
  extends?: Theme<TokenValuesOf<RootOf<Config>>>;
}

/**
 * A bare `Theme` has no groups in its scales. An intersection fits it if one member does, and this
 * member leaves the known scales as they are.
 */
type FitForAnyTheme<Values> = Values extends Theme['tokens']
  ? Values
  : Values & Readonly<Record<string, never>>;

export interface CreateTheme<in out Config> {
  <Components>(
    name: string,
    options?: ThemeOptions<Config, Components>,
  ): Theme<FitForAnyTheme<TokenValuesOf<Config>>>;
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
  /** The rules for its custom properties and `color-scheme`, with `CLASS_SLOT` for their selector. */
  readonly template: string;
  /** Its name and the names of the themes that it extends. */
  readonly lineage: readonly string[];
  /** For each named sheet, what this theme and its ancestors say of it, oldest first. */
  readonly components: ReadonlyMap<string, readonly Data[]>;
}

const OPTIONS: readonly (keyof AnyThemeOptions)[] = [
  'tokens',
  'scheme',
  'contrast',
  'components',
  'extends',
];

/** `Tokens` is what the types know of the system's tokens. */
export function createThemeState<Tokens = Theme['tokens']>(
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
  if (parent && parent.settings?.family !== settings.family) {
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

  const base = parent ? withValuesOf(parent.table, settings.tokens) : settings.tokens;
  const table = readTokenTable(options.tokens, path, {
    conditions: settings.conditions,
    base,
    isChange: true,
  });
  const tokens = resolveTokens(table, scheme, settings.prefix, path);
  const { template, className } = printTheme({ settings, name, scheme, table });
  const scope = { selector: `.${className}`, range: [], scheme };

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
    settings.family.restyled.add(sheet);
  }

  const state: Omit<ThemeState, symbol> = {
    name,
    scheme,
    contrast,
    tokens,
    settings,
    table,
    template,
    components,
    className,
    lineage: [...(parent?.lineage ?? []), name],
    rules: [
      ...rulesUnderThemes(settings),
      ...animationRulesIn(template),
      ruleOf(wrap(settings.layer, fillSelector(template, scope.selector))),
      ...rulesInScopes(
        foreignTemplates(settings.family, settings.tokenSets),
        [scope],
        settings.layer,
      ),
    ],
  };
  return state as ThemeState & Theme<Tokens>;
}

/** Makes a theme, and tells the system's family of it. */
export function createTheme<Tokens>(
  settings: Settings,
  name: string,
  options?: AnyThemeOptions,
): ThemeState & Theme<Tokens> {
  const theme = createThemeState<Tokens>(settings, name, options);
  noteScopes(settings.family, [
    { selector: `.${theme.className}`, range: [], scheme: theme.scheme },
  ]);
  return theme;
}

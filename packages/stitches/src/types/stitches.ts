import type { AtRule } from 'csstype';
import type { DefaultScale, DefaultThemeMap } from '../theme-map';
import type { Config, Style, ThemeToken } from './css';
import type { Checked, Composable, ResponsiveProps, Traits, TypeOf, VariantsOf } from './variants';

export interface CssComponent<
  in out Type = 'span',
  in out Variants = object,
  in out Media = object,
  in out Css = object,
> extends Traits<Type, Variants, Media> {
  (props?: ResponsiveProps<Variants, Media> & { css?: Css; [prop: string]: unknown }): string & {
    className: string;
    selector: string;
    props: object;
  };
  className: string;
  selector: string;
}

type TokenValue = string | number | boolean;

export type ThemeTokens<Scales, Prefix> = {
  [Scale in keyof Scales]: { [Name in keyof Scales[Scale]]: ThemeToken<Name, Scale, Prefix> };
};

type ThemeOf<Scales, Prefix> = string & { className: string; selector: string } & ThemeTokens<
    Scales,
    Prefix
  >;

type Overrides<Theme> = {
  [Scale in keyof Theme]?: { [Name in keyof Theme[Scale]]?: TokenValue };
} & {
  [scale: string]: { [name: string]: TokenValue | undefined } | undefined;
};

export type FontFace = AtRule.FontFace<string | number>;

type GlobalStyle<Css> = {
  '@import'?: unknown;
  '@font-face'?: unknown;
} & {
  [selector: string]: Css | string | readonly (string | FontFace | object)[] | FontFace | undefined;
};

/** The settings of `withConfig`. */
export interface ComponentConfig {
  /** Replaces the hash in the component's class. */
  componentId?: string | undefined;
  displayName?: string | undefined;
  /** Whether a variant, `css` or `as` is passed on to what the component renders. */
  shouldForwardStitchesProp?: ((prop: 'css' | 'as' | (string & {})) => unknown) | undefined;
}

/** It is not exported, so that a user's declaration file spells it out and needs no name for it. */
type Configurable<Make> = Make & { withConfig: (config: ComponentConfig) => Make };

/** What `createStitches` gives. */
export interface Stitches<
  in out Prefix = '',
  in out Media = object,
  in out Theme = object,
  in out ThemeMap = DefaultThemeMap,
  in out Utils = object,
> {
  config: Config<Prefix, Media, Theme, ThemeMap, Utils>;
  prefix: Prefix;
  theme: ThemeOf<Theme, Prefix>;
  createTheme: {
    <Scales extends Overrides<Theme>>(scales: Scales): ThemeOf<Scales, Prefix>;
    <Scales extends Overrides<Theme>>(name: string, scales?: Scales): ThemeOf<Scales, Prefix>;
  };
  css: Configurable<
    <Arguments extends Composable[]>(
      ...args: Checked<Arguments, Style<Media, Theme, ThemeMap, Utils>>
    ) => CssComponent<
      TypeOf<Arguments>,
      VariantsOf<Arguments>,
      Media,
      Style<Media, Theme, ThemeMap, Utils>
    >
  >;
  globalCss: (...styles: GlobalStyle<Style<Media, Theme, ThemeMap, Utils>>[]) => () => string;
  keyframes: (frames: { [offset: string]: Style<Media, Theme, ThemeMap, Utils> }) => {
    (): string;
    name: string;
  };
  getCssText: () => string;
  reset: () => void;
}

export interface Options<Prefix, Media, Theme, ThemeMap, Utils> {
  prefix?: Prefix;
  media?: Media & { [Name in keyof Media]: string };
  theme?: Theme & { [Scale in DefaultScale]?: { [name: string]: TokenValue } };
  themeMap?: ThemeMap;
  utils?: Utils;
  /** The document or shadow root that gets the CSS. With `null`, it is only collected. */
  root?: Document | ShadowRoot | null;
}

export type CreateCoreStitches = <
  Prefix extends string = '',
  Media extends object = object,
  Theme extends object = object,
  ThemeMap extends object = DefaultThemeMap,
  Utils extends object = object,
>(
  options?: Options<Prefix, Media, Theme, ThemeMap, Utils>,
) => Stitches<Prefix, Media, Theme, ThemeMap, Utils>;

import type { Properties } from 'csstype';
import type { DefaultThemeMap } from '../theme-map';

/** The type of `config`. */
export interface Config<
  Prefix = string,
  Media = object,
  Theme = object,
  ThemeMap = DefaultThemeMap,
  Utils = object,
> {
  prefix: Prefix;
  media: Media;
  theme: Theme;
  themeMap: ThemeMap;
  utils: Utils;
}

/** Any string or number, in a form that leaves an editor's suggestions in place. */
type Loose = (string & {}) | (number & {});

export type CSSProperties = { [Name in keyof Properties]?: Properties[Name] | Loose };

export interface Token<Name = string, Value = string, Scale = string, Prefix = string> {
  token: Name;
  value: Value;
  scale: Scale;
  prefix: Prefix;
  variable: string;
  computedValue: string;
  toString(): string;
}

type Text<Given> = Given extends string | number ? `${Given}` : string;
type Dashed<Given> =
  string extends Text<Given> ? string : Given extends '' ? '' : `${Text<Given>}-`;

/** It has all that the `Token` of Stitches has, since libraries import that type by its path. */
export interface ThemeToken<Name, Scale, Prefix> extends Token<Name, string, Scale, Prefix> {
  new (name: Name, value: string, scale?: Scale, prefix?: Prefix): this;
  variable: `--${Dashed<Prefix>}${Dashed<Scale>}${Text<Name>}`;
  computedValue: `var(${this['variable']})`;
  toString(): this['computedValue'];
}

/** A token, the part of one that libraries describe, or keyframes. */
type Named =
  | Token<unknown, unknown, unknown, unknown>
  | { token: unknown; value: unknown; scale: unknown; prefix: unknown }
  | (() => string);

/** TypeScript works out `keyof` afresh at each use, but keeps the result of a conditional type. */
type KeysOf<Source> = Source extends unknown ? keyof Source : never;

type Member<Source, Key> = Key extends KeysOf<Source> ? Source[Key] : never;

type TokensOf<Theme, Scale> = Scale extends keyof Theme
  ? `$${keyof Theme[Scale] & (string | number)}`
  : never;

type ValueOf<Name, Theme, ThemeMap> =
  Member<Properties, Name> | TokensOf<Theme, Member<ThemeMap, Name>> | Named | Loose | undefined;

/** Marks the argument of a util as the value of a property, or as a token of a scale. */
export interface PropertyMark<Name> {
  readonly 'value of property': Name;
}
export interface ScaleMark<Scale> {
  readonly 'token of scale': Scale;
}

type UtilValue<Argument, Theme, ThemeMap> =
  Argument extends PropertyMark<infer Name>
    ? ValueOf<Name, Theme, ThemeMap> | Argument
    : Argument extends ScaleMark<infer Scale>
      ? TokensOf<Theme, Scale> | Named | Loose | Argument
      : Argument extends readonly unknown[]
        ? { [Index in keyof Argument]: UtilValue<Argument[Index], Theme, ThemeMap> }
        : Argument;

// The `in out` marks spare TypeScript from working out variance over all of CSS.
export type Declarations<in out Theme, in out ThemeMap> = {
  [Name in keyof Properties]?: ValueOf<Name, Theme, ThemeMap>;
};

export type UtilDeclarations<in out Theme, in out ThemeMap, in out Utils> = {
  [Name in Exclude<keyof Utils, keyof Properties>]?: Utils[Name] extends (
    value: infer Argument,
  ) => unknown
    ? UtilValue<Argument, Theme, ThemeMap> | undefined
    : never;
};

export type Queries<in out Media, in out Theme, in out ThemeMap, in out Utils> = {
  [Name in keyof Media & (string | number) as `@${Name}`]?: Style<Media, Theme, ThemeMap, Utils>;
};

export interface Nested<in out Media, in out Theme, in out ThemeMap, in out Utils> {
  [key: string]: Style<Media, Theme, ThemeMap, Utils> | NonNullable<unknown> | undefined;
}

interface StyleOf<in out Media, in out Theme, in out ThemeMap, in out Utils> {
  style: Declarations<Theme, ThemeMap> &
    UtilDeclarations<Theme, ThemeMap, Utils> &
    Queries<Media, Theme, ThemeMap, Utils> &
    Nested<Media, Theme, ThemeMap, Utils>;
}

/**
 * A style object. Any other key is a selector, an at-rule or a variable. It is a look-up because an
 * alias of an intersection takes no marks, and then takes minutes to compare.
 */
export type Style<Media, Theme, ThemeMap, Utils> = StyleOf<Media, Theme, ThemeMap, Utils>['style'];

type Part<Given, Key, Fallback = object> = Key extends keyof Given ? Given[Key] : Fallback;

/** A style object that knows a configuration: `CSS<typeof config>`. */
export type CSS<Given = object> = StyleOf<
  Part<Given, 'media'>,
  Part<Given, 'theme'>,
  Part<Given, 'themeMap', DefaultThemeMap>,
  Part<Given, 'utils'>
>['style'];

/** The values of a property. Without a configuration, it is for the argument of a util. */
export type PropertyValue<Name extends keyof Properties, Given = null> = Given extends null
  ? PropertyMark<Name>
  : CSS<Given>[Name];

/** The tokens of a scale. Without a configuration, it is for the argument of a util. */
export type ScaleValue<Scale, Given = null> = Given extends null
  ? ScaleMark<Scale>
  : TokensOf<Part<Given, 'theme'>, Scale>;

import type { ColorScheme } from '@aesthetic/types';
import type {
  ElementHints,
  IsComputed,
  PlainCss,
  TokenErrors,
  Uninferred,
} from '@atomsheet/core/parser';
import type { SystemConfig } from '../settings';
import type { Keyframes } from '../tokens/animations';
import type { FullTokens, ScalesOf, ShortTokens, ValuesIn, VaryingErrors } from '../tokens/types';
import type { SystemHelpers } from './helpers';

type Own<Config, Key extends keyof SystemConfig> =
  Config extends Readonly<Record<Key, infer Members>> ? Members : Record<never, never>;

/** `System` is out of this folder's reach, so a base is known by the `css` that it gives factories. */
interface Extending<Base> {
  readonly extends: { createThemeStyles(factory: (css: SystemHelpers<Base>) => never): unknown };
}

/** A system's conditions, utils or mixins. Its own replace those of the system that it extends. */
type Group<Config, Key extends keyof SystemConfig> =
  Config extends Extending<infer Base>
    ? Omit<Group<Base, Key>, keyof Own<Config, Key>> & Own<Config, Key>
    : Own<Config, Key>;

/** An extension only adds tokens, so an intersection merges the scales and their groups. */
export type TokensOf<Config> =
  Config extends Extending<infer Base>
    ? TokensOf<Base> & Own<Config, 'tokens'>
    : Own<Config, 'tokens'>;

/** The configuration of the first system in a line of extensions. */
export type RootOf<Config> = Config extends Extending<infer Base> ? RootOf<Base> : Config;

type RawTokens<Tokens> = { readonly [Scale in keyof Tokens]: ValuesIn<Tokens[Scale]> };

/** The conditional drops this name, so that a user's declaration files do not need it. */
export type TokenValuesOf<Config> = [Config] extends [unknown]
  ? RawTokens<TokensOf<Config>>
  : never;

export type ConditionsOf<Config> = `${(keyof Group<Config, 'media'> & string) | ColorScheme}`;

type WithAmpersand = `${string}&${string}`;

/**
 * The names of the conditions that are not selectors. `Found` falls back to its bound if a text has
 * no `&`, which also works for a user's type parameter. `AnyList` keeps the test from running early.
 */
type Queries<Media, Name = keyof Media, AnyList = unknown[]> = Name extends keyof Media & string
  ? Media[Name][] extends (infer Found extends WithAmpersand)[] | AnyList
    ? WithAmpersand extends Found
      ? Name
      : Found extends `@${string}`
        ? Name
        : never
    : never
  : never;

type UtilValue<Util> = Util extends (value: infer Value) => unknown
  ? unknown extends Value
    ? string | number | boolean
    : Value
  : never;

/** One union serves all the properties that share the scales. The conditional keeps its name out of errors. */
type TokensFor<Tokens, Scale> = [Scale] extends [unknown]
  ? ShortTokens<Tokens, Scale> | FullTokens<Tokens>
  : never;

/** With `undefined` in it already, a union of all the tokens is not built again to be optional. */
type Properties<Tokens, Utils> = {
  [Name in keyof PlainCss['properties'] | keyof Utils]?: Name extends keyof Utils
    ? UtilValue<Utils[Name]>
    : | (Name extends keyof PlainCss['properties'] ? PlainCss['properties'][Name] : never)
      | TokensFor<Tokens, ScalesOf<Name>>
      | (Name extends 'animation' | 'animationName' ? Keyframes : never)
      | undefined;
};

type TokensByProperty<Tokens, Utils> = {
  [Name in keyof PlainCss['properties'] | keyof Utils]: Name extends keyof Utils
    ? Extract<UtilValue<Utils[Name]>, `${'' | '-'}$${string}`>
    : TokensFor<Tokens, ScalesOf<Name>>;
};

// The `in out` marks spare TypeScript from working out variance over all of CSS, which never ends.
interface SystemWords<in out Config> {
  properties: Properties<TokensOf<Config>, Group<Config, 'utils'>>;
  tokens: TokensByProperty<TokensOf<Config>, Group<Config, 'utils'>>;
  conditions: ConditionsOf<Config>;
  queries: Queries<Group<Config, 'media'>>;
  custom: FullTokens<TokensOf<Config>> | Keyframes;
}

/** The vocabulary of a configuration. With `undefined`, that of no system. */
export type WordsOf<Config> = Config extends object ? SystemWords<Config> : PlainCss;

export type Hints<Config> = ElementHints<WordsOf<Config>> | object;

/**
 * `Sound` if there are no errors. In generic code, where they cannot be worked out, TypeScript looks
 * up `string` and so accepts `Sound`. A conditional type would accept nothing there.
 */
type OrErrors<Sound, Errors> = (Record<string, Sound> & { errors: Errors })[[Errors] extends [never]
  ? string
  : 'errors'];

/** Refuses a configuration in which a token varies by an unknown condition, or has no initial value. */
export interface SoundTokens<in out Config> {
  readonly tokens?: OrErrors<unknown, VaryingErrors<Own<Config, 'tokens'>, ConditionsOf<Config>>>;
}

type Unsigned<Text> = Text extends `-${infer Rest}` ? Rest : Text;

type Bare<Text> = Text extends `${infer Name}/${number}` ? Name : Unsigned<Text>;

/** A text that is only known at run time cannot be checked. */
type UnknownName<Text, Known> = Text extends unknown
  ? true extends IsComputed<Text> | (Bare<Text> extends Known ? true : false)
    ? never
    : 'Unknown token.'
  : never;

/** Takes `Text` if it names a token. Else only the names remain, so that the compiler suggests one. */
export type TokenName<Text, Config, Known = FullTokens<TokensOf<Config>>> =
  Known | (Text & OrErrors<string, UnknownName<Text, Known>>);

/** The names of the mixins. One that has an unknown token gives way to the error, for its users. */
export type MixinName<Config, Mixins = Group<Config, 'mixins'>> = Mixins extends unknown
  ? {
      [Name in keyof Mixins]-?: OrErrors<Name, TokenErrors<Mixins[Name], WordsOf<Config>>>;
    }[keyof Mixins]
  : never;

/** Takes `Expected`, unless the `Blocks` have an unknown token. They are inferred through `Given`. */
export type WithKnownTokens<Expected, Given, Blocks, Config> = [
  TokenErrors<Blocks, WordsOf<Config>>,
] extends [never]
  ? Uninferred<Expected, Given>
  : Given & OrErrors<object, TokenErrors<Blocks, WordsOf<Config>>>;

type ValuesOf<Members> = Members extends object ? Members[keyof Members] : never;

type StylesOf<Component> = Component extends { styles: infer Styles }
  ? Styles extends (css: never) => infer Made
    ? Made
    : Styles
  : never;

/** The blocks in a theme's `components`. */
export type BlocksOf<Components> = ValuesOf<StylesOf<ValuesOf<Components>>>;

import type { ElementHints, PlainCss, TokenErrors, Uninferred } from '@atomsheet/core/parser';
import type { SystemConfig } from '../settings';
import type { Keyframes } from '../tokens/animations';
import type { FullTokens, ScalesOf, ShortTokens } from '../tokens/types';

export type Group<Config, Key extends keyof SystemConfig> =
  Config extends Readonly<Record<Key, infer Members>> ? Members : Record<never, never>;

export type TokensOf<Config> = Group<Config, 'tokens'>;

type RawTokens<Tokens> = {
  readonly [Scale in keyof Tokens]: { readonly [Name in keyof Tokens[Scale]]: string | number };
};

/** The conditional drops this name, so that a user's declaration files do not need it. */
export type TokenValuesOf<Config> = [Config] extends [unknown]
  ? RawTokens<TokensOf<Config>>
  : never;

type Properties<Tokens, Utils> = {
  [Name in keyof PlainCss['properties'] | keyof Utils]?: Name extends keyof Utils
    ? Utils[Name] extends (value: infer Value) => unknown
      ? unknown extends Value
        ? string | number | boolean
        : Value
      : never
    : | (Name extends keyof PlainCss['properties'] ? PlainCss['properties'][Name] : never)
      | ShortTokens<Tokens, ScalesOf<Name>>
      | FullTokens<Tokens>
      | (Name extends 'animation' | 'animationName' ? Keyframes : never);
};

// The `in out` marks spare TypeScript from working out variance over all of CSS, which never ends.
interface SystemWords<in out Config> {
  properties: Properties<TokensOf<Config>, Group<Config, 'utils'>>;
  conditions: keyof Group<Config, 'media'> & string;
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

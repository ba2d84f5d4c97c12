import type { ElementHints, PlainCss } from '@atomsheet/core/parser';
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
    : | PlainCss['properties'][Name & keyof PlainCss['properties']]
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

import type { IsSpread, Items } from './check';
import type { CustomTokens, UnknownTokens } from './unknown-tokens';
import type { PropertyName, PropertyTokens, Vocabulary } from './vocabulary';

type InCustom<Name, Value, Words extends Vocabulary> = UnknownTokens<
  Items<Value>,
  CustomTokens<Name, Words>
>;

type InEntry<Key, Value, Words extends Vocabulary, Depth extends unknown[]> =
  Key extends PropertyName<Words>
    ? UnknownTokens<Items<Value>, PropertyTokens<Words, Key>>
    : Key extends `${'--' | '$$'}${string}`
      ? InCustom<Key, Value, Words>
      : Key extends '@variables'
        ? { [Name in keyof Value]-?: InCustom<Name, Value[Name], Words> }[keyof Value]
        : Key extends '@defaults' | '@class'
          ? never
          : InBlock<Value, Words, [...Depth, unknown]>;

/** The limit on depth ends the search in a recursive type. */
type InBlock<Styles, Words extends Vocabulary, Depth extends unknown[] = []> = Styles extends
  string | readonly unknown[]
  ? never
  : Styles extends object
    ? true extends IsSpread<keyof Styles> | (Depth['length'] extends 6 ? true : false)
      ? never
      : { [Key in keyof Styles]-?: InEntry<Key, Styles[Key], Words, Depth> }[keyof Styles]
    : never;

/** A sentence for each unknown token in a block, of which nothing else is checked. */
export type TokenErrors<Styles, Words extends Vocabulary> =
  InBlock<Styles, Words> extends infer Token
    ? Token extends string
      ? `Unknown token '${Token}'.`
      : never
    : never;

import type { Spelt } from '../../model/shape';
import type { IsComputed, Mention, ParseKey, Selectable } from './variant-key';
import type { Vocabulary } from './vocabulary';

type KnownKeys<Variants> = string extends keyof Variants
  ? keyof { [Key in keyof Variants as IsComputed<Key> extends true ? never : Key]: true } | Unlisted
  : keyof Variants;

/** Stands for the keys that are only known at run time. */
type Unlisted = typeof Symbol.iterator;

type KeysOfEach<Variants> = Variants extends object ? KnownKeys<Variants> : never;

type VariantKeys<Element> = Element extends { '@variants'?: infer Variants }
  ? KeysOfEach<Variants>
  : never;

type Mentions<Element> = Exclude<ParseKey<VariantKeys<Element>>, 'malformed'>;

type ValuesByName<All> = {
  [
    Each in All as Each extends Mention<infer Name extends string> ? Name : never
  ]: Each extends Mention<string, infer Value> ? Selectable<Value> : never;
};

type NamesIn<All> = All extends Mention<infer Name> ? Name : never;

/** The shape of the sheet whose factory returns `Elements`. */
export type InferShape<Elements, Words extends Vocabulary> = Spelt<{
  elements: Spelt<{ -readonly [Name in keyof Elements]-?: NamesIn<Mentions<Elements[Name]>> }>;
  variants: Spelt<ValuesByName<Mentions<Elements[keyof Elements]>>>;
  open: Unlisted extends VariantKeys<Elements[keyof Elements]> ? true : false;
  conditions: Words['queries'];
}>;

import type { IsComputed, Mention, ParseKey, Selectable } from './variant-key';
import type { Vocabulary } from './vocabulary';

/** What the types know of a sheet: names and variant values, and none of the styles. */
export interface SheetShape {
  /** Each element, with the names of the variants that it mentions. */
  elements: object;
  /** Each variant, with its values from the whole sheet. */
  variants: object;
  /** Whether there may be more variants, under keys that are only known at run time. */
  open: boolean;
  /** The named conditions that a responsive selection may use. */
  conditions: string;
}

interface UnknownShape extends SheetShape {
  elements: Record<string, string>;
}

declare const shape: unique symbol;

/** The styles of a component, made by `createComponentStyles`. A bare `Sheet` is any sheet. */
export interface Sheet<out Shape extends SheetShape = UnknownShape> {
  /** Exists only in the types. */
  readonly [shape]: Shape;
}

export type ShapeOf<Source> = Source extends Sheet<infer Shape> ? Shape : never;

type KnownKeys<Variants> = string extends keyof Variants
  ? keyof { [Key in keyof Variants as IsComputed<Key> extends true ? never : Key]: true } | Unlisted
  : keyof Variants;

/** Stands for the keys that are only known at run time. */
type Unlisted = typeof shape;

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

/** Drops the alias of a mapped type, so that declaration files and tooltips spell out its members. */
export type Spelt<Members> = { [Key in keyof Members]: Members[Key] } & {};

/** The shape of the sheet whose factory returns `Elements`. */
export type InferShape<Elements, Words extends Vocabulary> = Spelt<{
  elements: Spelt<{ -readonly [Name in keyof Elements]-?: NamesIn<Mentions<Elements[Name]>> }>;
  variants: Spelt<ValuesByName<Mentions<Elements[keyof Elements]>>>;
  open: Unlisted extends VariantKeys<Elements[keyof Elements]> ? true : false;
  conditions: Words['conditions'];
}>;

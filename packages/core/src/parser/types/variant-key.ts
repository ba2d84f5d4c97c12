type Trim<Text> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text;

/** One value of one variant, as a key mentions it. */
export interface Mention<Name = string, Value = unknown> {
  name: Name;
  value: Value;
}

type Word<Text> = Text extends '' | `${string}${' ' | ':' | '!' | '|'}${string}` ? false : Text;

type Mentioned<Name, Value> = false extends Name | Value ? 'malformed' : Mention<Name, Value>;

type ParseValues<Name, Text> = Text extends `${infer First}|${infer Rest}`
  ? ParseValues<Name, First> | ParseValues<Name, Rest>
  : Mentioned<Name, Word<Trim<Text>>>;

type WithoutNegation<Text> = Text extends `!${infer Rest}` ? Rest : Text;

/** The mentions in a variant key, with `'malformed'` for each term that breaks the grammar. */
export type ParseKey<Key> = Key extends `${infer First}+${infer Rest}`
  ? ParseKey<First> | ParseKey<Rest>
  : Key extends `${infer Name}:${infer Values}`
    ? ParseValues<Word<Trim<Name>>, WithoutNegation<Trim<Values>>>
    : 'malformed';

/** What a caller passes to select a value that a key spells as `Text`. */
export type Selectable<Text> = Text extends 'true' | 'false'
  ? boolean
  : Text extends `${infer Numeric extends number}`
    ? Text | (number extends Numeric ? never : Numeric)
    : Text;

/** Whether a key is an index signature, such as a computed key gives, and not one known name. */
export type IsComputed<Key> =
  Record<never, never> extends Record<Key & PropertyKey, true> ? true : false;

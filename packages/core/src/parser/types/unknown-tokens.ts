// These types find the tokens in a value as the system's `replaceReferences` does.
import type { IsComputed } from './variant-key';
import type { Vocabulary } from './vocabulary';

export type WithTokens = `${string}$${string}`;

type Until<Text, Mark extends string> = Text extends `${infer Before}${Mark}${string}`
  ? Before
  : Text;

type After<Text, Mark extends string> = Text extends `${string}${Mark}${infer Rest}` ? Rest : '';

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

/** Any other character can be part of a name, since all of those beyond ASCII can. */
type NameEnd = Characters<' \t\n\r\f!"#$%&\'()*+,/:;<=>?@[]^`{|}~'>;

/** The name at the start of a text. Dots and hyphens belong to it only between other characters. */
type NameAt<
  Text,
  Name extends string = '',
  Joint extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Name
    : First extends '.' | '-'
      ? Name extends ''
        ? ''
        : NameAt<Rest, Name, `${Joint}${First}`>
      : NameAt<Rest, `${Name}${Joint}${First}`>
  : Name;

/** What a `$` before the text refers to: `name`, `scale$name`, `$local`, or nothing. */
type ReferenceAt<Text, First extends string = NameAt<Text>> = Text extends `${First}$${infer Rest}`
  ? NameAt<Rest> extends ''
    ? First
    : `${First}$${NameAt<Rest>}`
  : First;

/** The tokens in a text with nothing to skip. A local is not the system's, and is left out. */
type TokensInWords<Text, Found = never> = Text extends `${string}$${infer Rest}`
  ? ReferenceAt<Rest> extends infer Reference extends string
    ? TokensInWords<
        Rest extends `${Reference}${infer Next}` ? Next : '',
        Found | (Reference extends '' | `$${string}` ? never : `$${Reference}`)
      >
    : never
  : Found;

/** The text before the first string, comment or `url()`. */
type Words<Text> = Until<Until<Until<Until<Text, '"'>, "'">, '/*'>, 'url('> & string;

/** What follows the string, comment or `url()` at the start of a text. */
// prettier-ignore
type Skip<Text> =
  Text extends `"${infer Rest}` ? After<Rest, '"'> :
  Text extends `'${infer Rest}` ? After<Rest, "'"> :
  Text extends `/*${infer Rest}` ? After<Rest, '*/'> :
  Text extends `url(${infer Rest}` ? (Until<Rest, ')'> extends `${string}${'"' | "'"}${string}` ? Rest : After<Rest, ')'>) :
  '';

/** It stops at a `URL(` in capitals, whose end it does not look for. */
type TokensIn<Text, Found = never> = Text extends WithTokens
  ? Lowercase<Words<Text>> extends `${string}url(${string}`
    ? Found
    : TokensIn<
        Text extends `${Words<Text>}${infer Rest}` ? Skip<Rest> : '',
        Found | TokensInWords<Words<Text>>
      >
  : Found;

/** The tokens in a value. One with a `${…}` or an escape cannot be read, and so has none. */
type TokensOf<Value> = Value extends `${string}\\${string}`
  ? never
  : IsComputed<Value> extends true
    ? never
    : TokensIn<Value>;

/** A util that lists a few tokens, and none as `$scale$name`, may still take others in a longer value. */
type Unlisted<Value, Known> = [Known] extends [never]
  ? never
  : Exclude<TokensOf<Value>, Known> extends infer Unknown extends string
    ? [Unknown] extends [never]
      ? never
      : Value extends Unknown | `-${Unknown}`
        ? Unknown
        : [Extract<Known, `$${string}$${string}`>] extends [never]
          ? never
          : Unknown
    : never;

/** The tokens in the values that are not among the `Known` ones. */
export type UnknownTokens<Value, Known> = Value extends WithTokens ? Unlisted<Value, Known> : never;

/** The scales in which a custom property looks up a bare `$name`: those of the last word of its name. */
// prettier-ignore
type CustomScales<Name> =
  Name extends `${string}color` ? 'colors' :
  Name extends `${string}radius` ? 'radii' :
  Name extends `${string}gap` ? 'space' :
  Name extends `${string}shadow` ? 'shadows' | 'colors' :
  never;

type Shortened<Token, Scale extends string> = Scale extends unknown
  ? Token extends `$${Scale}$${infer Name}`
    ? `$${Name}`
    : never
  : never;

/** Its own alias, so that the result is kept for all the names that share the scales. */
type WithBare<Tokens, Scale extends string> = Tokens | Shortened<Tokens, Scale>;

/** The tokens that the custom property `Name` takes. */
export type CustomTokens<Name, Words extends Vocabulary> = WithBare<
  Extract<Words['custom'], string>,
  CustomScales<Lowercase<Name & string>>
>;

import type { IsComputed } from './variant-key';

export type TokenLike = `$${string}` | `-$${string}`;

/** Only a value that is one token of the system is checked. These hold more, or a local token. */
type Unchecked = `${string}${' ' | ',' | '/' | '!' | '$$'}${string}`;

/** The values that are spelt as one token, and are not among the tokens in `Allowed`. */
export type UnknownTokens<Value, Allowed> = Value extends TokenLike
  ? Unlisted<Value, Extract<Allowed, TokenLike>>
  : never;

type Unlisted<Token, Known extends string> = [Known] extends [never]
  ? never
  : Token extends Known | `-${Known}` | Unchecked
    ? never
    : IsComputed<Token> extends true
      ? never
      : Token;

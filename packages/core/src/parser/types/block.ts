import type { SimplePseudos } from 'csstype';
import type { PlainCss, Vocabulary } from './vocabulary';

/** A value that leaves its key out. */
export type Skipped = false | null | undefined;

/** One value, or a list of fallbacks in which the last wins. */
export type WithFallbacks<Value> = Value | Skipped | readonly (Value | Skipped)[];

export type AnyValue = WithFallbacks<string | number>;

/** Outside class names, which pass through untouched. */
export type ClassNames = string | readonly (string | Skipped)[];

export type ConditionKey =
  | `@${'media' | 'supports' | 'container' | 'scope'}${' ' | '('}${string}`
  | `@${'layer' | 'raw'} ${string}`
  | '@starting-style'
  | '@layer'
  | '@scope';

export type GroupKey = '@media' | '@supports' | '@container' | '@selectors';

/** The value of `--name`, of `$$name` or in `@variables`. */
export type CustomValue<Words extends Vocabulary> = WithFallbacks<
  (string & {}) | number | Words['custom']
>;

/**
 * Whether some string is among the values. Only a util can take none. Every property takes `inherit`,
 * which spares a search through its keywords and tokens.
 */
export type TakesText<Allowed> = 'inherit' extends Allowed
  ? true
  : [Extract<Allowed, string>] extends [never]
    ? false
    : true;

/** `WithFallbacks` is spelt out, since each step would build another union of all a system's tokens. */
type Declared<Allowed> =
  TakesText<Allowed> extends true
    ? Allowed | (string & {}) | Skipped | readonly (Allowed | (string & {}) | Skipped)[]
    : Allowed | Skipped;

/** Every property. One that takes keywords takes any string, and editors still offer the keywords. */
export type Declarations<Words extends Vocabulary> = {
  [Name in keyof Words['properties']]?: Declared<Words['properties'][Name]>;
};

/** The at-rules with a fixed name, around blocks of the type `Inner`. */
export interface FixedKeys<Inner, Words extends Vocabulary> {
  '@media'?: Record<string, Inner | Skipped>;
  '@supports'?: Record<string, Inner | Skipped>;
  '@container'?: Record<string, Inner | Skipped>;
  '@selectors'?: Record<string, Inner | Skipped>;
  '@variables'?: Record<string, CustomValue<Words>>;
  '@fallbacks'?: Declarations<Words>;
  '@variants'?: Record<string, Inner | ClassNames | Skipped>;
  // The first two members stop TypeScript from widening a default to `string` or `number`.
  '@defaults'?: Record<
    string,
    Lowercase<string> | 0 | (string & {}) | (number & {}) | boolean | null | undefined
  >;
  '@class'?: ClassNames | Skipped;
}

/** The tags that a `Block` takes as bare keys. Any other is written with a parent: `'& dialog'`. */
// prettier-ignore
type Tag =
  | 'a' | 'blockquote' | 'button' | 'circle' | 'code' | 'dd' | 'div' | 'dl' | 'dt' | 'em'
  | 'figcaption' | 'figure' | 'footer' | `h${1 | 2 | 3 | 4 | 5 | 6}` | 'header' | 'hr' | 'img'
  | 'input' | 'label' | 'legend' | 'li' | 'ol' | 'option' | 'p' | 'path' | 'pre' | 'rect'
  | 'section' | 'select' | 'small' | 'span' | 'strong' | 'summary' | 'svg' | 'table' | 'tbody'
  | 'td' | 'textarea' | 'th' | 'thead' | 'tr' | 'ul' | 'video';

interface NestedKeys<Words extends Vocabulary> {
  // A computed key gives an object one index signature for all its values, declarations included.
  // The declaration bundler loses names in a key's type, so the patterns are spelt out here.
  [
    key:
      | `${string}${'&' | ':' | '[' | '.' | '#' | '*' | '$' | '>' | '+' | '~' | ',' | ' '}${string}`
      | `--${string}`
      | `@${'media' | 'supports' | 'container' | 'scope'}(${string}`
  ]: Block<Words> | CustomValue<Words>;
}

/** The keys of nested blocks that editors offer. */
export type NamedKey<Words extends Vocabulary> =
  SimplePseudos | '@starting-style' | '@layer' | '@scope' | `@${Words['conditions']}`;

type NamedBlocks<Words extends Vocabulary> = {
  [Key in Tag | NamedKey<Words>]?: Block<Words> | Skipped;
};

/**
 * A block of styles, for annotating one that is shared. It checks the names of properties.
 * A sheet infers variants from the keys as written, so use `satisfies Block` on a block that has some.
 */
export type Block<Words extends Vocabulary = PlainCss> =
  // An interface, such as `Rule`, fits no index signature, so the first member has none. The two
  // share all else: unlike members would be crossed, value by value, wherever two blocks meet.
  | (Declarations<Words> & FixedKeys<Block<Words>, Words> & NamedBlocks<Words>)
  | (Declarations<Words> & FixedKeys<Block<Words>, Words> & NamedBlocks<Words> & NestedKeys<Words>);

interface SelectorHints<Words extends Vocabulary> {
  [key: string]: BlockHints<Words>;
}

interface CustomHints<Words extends Vocabulary> {
  [key: `${'--' | '$$'}${string}`]: CustomValue<Words>;
}

/** What editors offer in a block. It also keeps values literal, so that `CheckedBlock` can read them. */
export type BlockHints<Words extends Vocabulary> = Declarations<Words> &
  FixedKeys<BlockHints<Words>, Words> & {
    [Key in NamedKey<Words>]?: BlockHints<Words>;
  } & CustomHints<Words> &
  SelectorHints<Words>;

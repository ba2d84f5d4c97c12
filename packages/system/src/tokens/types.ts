/** The scales in which a property looks up a bare `$name`. It mirrors `scales.ts`. */
// prettier-ignore
export type ScalesOf<Property> =
  Property extends 'color' | `${string}Color` | 'background' | 'backgroundImage' | 'fill' | 'stroke' | 'caret' | 'textDecoration' ? 'colors' :
  Property extends `${string}Radius` ? 'radii' :
  Property extends `${Line}${string}Width` | 'strokeWidth' ? 'borderWidths' :
  Property extends `${Line}${string}Style` ? 'borderStyles' :
  Property extends Spacing ? 'space' :
  Property extends `${Line}${string}` ? 'colors' | 'borderWidths' | 'borderStyles' :
  Property extends Sizing ? 'sizes' :
  Property extends `${string}Shadow` ? 'shadows' | 'colors' :
  Property extends `${'transition' | 'animation'}${string}` ? 'transitions' | 'durations' | 'easings' :
  Property extends keyof OwnScales ? OwnScales[Property] :
  never;

type Line = 'border' | 'outline' | 'columnRule';

// prettier-ignore
type Spacing =
  | `${'margin' | 'padding' | 'inset' | 'scrollMargin' | 'scrollPadding'}${string}`
  | 'gap' | `${string}Gap` | 'top' | 'right' | 'bottom' | 'left'
  | 'translate' | 'transform' | 'textIndent' | 'borderSpacing' | 'outlineOffset';

type Size = 'width' | 'height' | 'inlineSize' | 'blockSize';

type Sizing =
  | Size
  | `${'min' | 'max'}${Capitalize<Size>}`
  | 'flexBasis'
  | `grid${'Template' | 'Auto'}${'Columns' | 'Rows'}`;

interface OwnScales {
  fontFamily: 'fonts';
  fontSize: 'fontSizes';
  fontWeight: 'fontWeights';
  lineHeight: 'lineHeights';
  letterSpacing: 'letterSpacings';
  zIndex: 'zIndices';
  opacity: 'opacities';
}

type Value = string | number;

type Key = string | number;

type AtKeys<Members> = Extract<keyof Members, `@${string}`>;

/** Unlike a plain `extends`, the bound of an `infer` also settles this for a user's type parameter. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type IsValue<Member> = Member[] extends (infer _ extends Value | undefined)[] ? true : false;

/** An object with an `@` key is one token. */
type IsGroup<Member> =
  IsValue<Member> extends true ? false : [AtKeys<Member>] extends [never] ? true : false;

/** Whether all members are plain values, which spares a visit to each. */
type IsPlain<Group> = IsValue<Group[keyof Group]>;

/** The names of the tokens in a scale or a group, with dots between their keys. */
type NamesIn<Group> = string extends keyof Group
  ? string
  : IsPlain<Group> extends true
    ? `${keyof Group & Key}`
    : {
        [Name in keyof Group]-?: IsGroup<Group[Name]> extends true
          ? `${Name & Key}.${NamesIn<NonNullable<Group[Name]>>}`
          : `${Name & Key}`;
      }[keyof Group];

type Signed<Scale, Token extends string> = Scale extends
  'space' | 'sizes' | 'letterSpacings' | 'zIndices'
  ? Token | `-${Token}`
  : Token;

/** `$name` for each token of some scales. */
export type ShortTokens<Tokens, Scale> = Scale extends keyof Tokens
  ? Signed<Scale, `$${NamesIn<Tokens[Scale]>}`>
  : never;

/** `$scale$name` for every token. */
export type FullTokens<Tokens, Scale = keyof Tokens> = Scale extends keyof Tokens & Key
  ? Signed<Scale, `$${Scale}$${NamesIn<Tokens[Scale]>}`>
  : never;

/** The values of a scale, in the groups in which they were written. The conditional drops this name. */
export type ValuesIn<Group> = [Group] extends [unknown]
  ? {
      readonly [Name in keyof Group]: IsGroup<Group[Name]> extends true
        ? ValuesIn<Group[Name]>
        : string | number;
    }
  : never;

type VaryingKey<Conditions extends string> = 'initial' | `@${'initial' | Conditions}`;

/** A token that varies needs a value for where no condition holds. */
type Complete = { initial: Value } | { '@initial': Value } | { '@light': Value; '@dark': Value };

type Varying<Conditions extends string> = {
  [Name in VaryingKey<Conditions>]?: string | number;
} & Complete;

/** Each way to cut a name at a dot, into a key and the rest. With no cut, the rest is empty. */
type Cuts<Name, Before extends string = ''> = Name extends `${infer First}.${infer Rest}`
  ? { key: `${Before}${First}`; rest: Rest } | Cuts<Rest, `${Before}${First}.`>
  : { key: `${Before}${Name & string}`; rest: '' };

/** A key can be both a token and a group, as `1` is beside `1.5`. */
type Change<Rest, Conditions extends string> =
  | ('' extends Rest ? Value | Varying<Conditions> : never)
  | ([Rest] extends [''] ? never : Changes<Exclude<Rest, ''>, Conditions>);

/** Cuts with the same key fall together, which sorts the names into groups in one pass. */
type Changes<Names, Conditions extends string> = string extends Names
  ? { [name: string]: Value | Varying<Conditions> | Changes<string, Conditions> | undefined }
  : { [Cut in Cuts<Names> as Cut['key']]?: Change<Cut['rest'], Conditions> };

/** A theme's `tokens`: any of the system's, in groups or under flat keys. */
export type TokenChanges<Tokens, Conditions extends string> = [keyof Tokens] extends [never]
  ? Record<string, never>
  : { [Scale in keyof Tokens]?: Changes<NamesIn<Tokens[Scale]>, Conditions> };

type ErrorsInToken<Token, Name, Conditions extends string> =
  IsValue<Token> extends true
    ? never
    : | `Unknown condition '${Exclude<keyof Token & Key, VaryingKey<Conditions>>}' in a token.`
      | (Token extends Complete ? never : `Give the token '${Name & Key}' an 'initial' value.`);

/** A sentence for each mistake in the tokens that vary. */
export type VaryingErrors<Group, Conditions extends string> = string extends keyof Group
  ? never
  : IsPlain<Group> extends true
    ? never
    : {
        [Name in keyof Group]-?: IsGroup<Group[Name]> extends true
          ? VaryingErrors<Group[Name], Conditions>
          : ErrorsInToken<Group[Name], Name, Conditions>;
      }[keyof Group];

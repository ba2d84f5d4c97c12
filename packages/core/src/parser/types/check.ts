/*
 * TypeScript does not look for excess properties in what a callback returns. So these types map the
 * styles as written to the styles as they should be. A wrong key maps to a sentence, which the
 * compiler prints at that key.
 */
import type { Rule } from '@aesthetic/types';
import type { SheetShape } from '../../model/shape';
import type {
  AnyValue,
  ClassNames,
  ConditionKey,
  Declarations,
  GroupKey,
  Skipped,
  TakesText,
  WithFallbacks,
} from './block';
import type { CustomTokens, UnknownTokens, WithTokens } from './unknown-tokens';
import type { IsComputed, ParseKey } from './variant-key';
import type { PropertyName, PropertyTokens, PropertyValue, Vocabulary } from './vocabulary';

/** Where a block sits, which decides the at-rules that it may hold. */
type Place = 'element' | 'variant' | 'nested';

/** Any property takes these, whatever its keywords are. */
type OpenValue = `${string}${'var' | 'env' | 'attr' | 'if'}(${string}` | `${string}!important`;

export type Items<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/** A value that is only known to be a string cannot be checked, and is accepted. */
type CheckedText<Value, Allowed> = string extends Value
  ? AnyValue
  : [Value] extends [Allowed]
    ? Value
    : string[] extends Value
      ? AnyValue
      : WithFallbacks<Allowed | OpenValue | Extract<Items<Value>, WithTokens>>;

type SoundItems<Item, Known> = Item extends unknown
  ? [UnknownTokens<Item, Known>] extends [never]
    ? Item
    : never
  : never;

/** A lone token is compared with the known ones, so that the compiler suggests the nearest. */
type Corrected<Item, Known, Unknown extends string> = [Unknown] extends [
  Item extends `-${infer Token}` ? Token : Item,
]
  ? Known
  : `Unknown token '${Unknown}'.`;

type CheckedValue<
  Value,
  Allowed,
  Known,
  Unknown extends string = UnknownTokens<Items<Value>, Known>,
> =
  TakesText<Allowed> extends false
    ? Allowed | Skipped
    : [Unknown] extends [never]
      ? CheckedText<Value, Allowed>
      : WithFallbacks<Corrected<Items<Value>, Known, Unknown> | SoundItems<Items<Value>, Known>>;

type CheckedCustom<Name, Value, Words extends Vocabulary> = CheckedValue<
  Value,
  (string & {}) | number | Words['custom'],
  CustomTokens<Name, Words>
>;

type CheckedFallbacks<Fallbacks, Words extends Vocabulary> = {
  [Key in keyof Fallbacks]: Key extends PropertyName<Words>
    ? CheckedValue<Fallbacks[Key], PropertyValue<Words, Key>, PropertyTokens<Words, Key>>
    : Key extends `${'--' | '$$'}${string}`
      ? CheckedCustom<Key, Fallbacks[Key], Words>
      : IsComputed<Key> extends true
        ? AnyValue
        : `Unknown CSS property '${Key & string}'.`;
};

type CheckedDefault<Value, Known> = string extends Value
  ? Value
  : number extends Value
    ? Value
    : Known | null | undefined;

type CheckedDefaults<Defaults, Shape extends SheetShape> = {
  [Name in keyof Defaults]: Name extends keyof Shape['variants']
    ? CheckedDefault<Defaults[Name], Shape['variants'][Name]>
    : true extends Shape['open'] | IsComputed<Name>
      ? unknown
      : `Unknown variant '${Name & string}'. No key of @variants in this sheet mentions it.`;
};

type CheckedVariants<Variants, Shape extends SheetShape, Words extends Vocabulary> = {
  [Key in keyof Variants]: 'malformed' extends ParseKey<Key>
    ? IsComputed<Key> extends true
      ? CheckedBlock<Variants[Key], Shape, Words, 'variant'>
      : `Invalid variant key '${Key & (string | number)}'. Write 'name:value', and join terms with '+'.`
    : CheckedBlock<Variants[Key], Shape, Words, 'variant'>;
};

type CheckedGroup<Group, Shape extends SheetShape, Words extends Vocabulary> = {
  [Key in keyof Group]: CheckedSelector<Key, Group[Key], Shape, Words>;
};

/** An at-rule that holds an object, as `Checked` describes it. */
type Holding<Value, Checked> = Value extends object ? Checked : object | Skipped;

/** A key that is optional comes from a spread `Block`, which seldom holds it. */
type Misplaced<Value, Message> = undefined extends Value ? unknown : Message;

export type CheckedAtRule<
  Key extends string,
  Value,
  Shape extends SheetShape,
  Words extends Vocabulary,
  At extends Place,
> = Key extends '@variants' | '@defaults'
  ? At extends 'element'
    ? Holding<
        Value,
        Key extends '@variants'
          ? CheckedVariants<Value, Shape, Words>
          : CheckedDefaults<Value, Shape>
      >
    : Misplaced<Value, `Put ${Key} directly in an element.`>
  : Key extends ConditionKey | `@${Words['conditions']}`
    ? IsComputed<Key> extends true
      ? unknown
      : CheckedBlock<Value, Shape, Words, 'nested'>
    : Key extends GroupKey
      ? Holding<Value, CheckedGroup<Value, Shape, Words>>
      : Key extends '@variables'
        ? Holding<Value, { [Name in keyof Value]: CheckedCustom<Name, Value[Name], Words> }>
        : Key extends '@fallbacks'
          ? Holding<Value, CheckedFallbacks<Value, Words>>
          : Key extends '@class'
            ? At extends 'nested'
              ? Misplaced<Value, 'Put @class directly in an element or a variant.'>
              : ClassNames | Skipped
            : `Unknown at-rule '${Key}'.`;

type NameEnd = ' ' | ':' | '[' | '.' | '#' | '>' | '+' | '~' | ',' | ')' | '&' | '$';

/** Whether every `$name` is an element. Attribute values are text, so brackets are skipped. */
type RefersToElements<
  Selector,
  Name extends string,
> = Selector extends `${infer Before}[${string}]${infer After}`
  ? RefersToElements<`${Before} ${After}`, Name>
  : Selector extends `${string}$${infer Rest}`
    ? Rest extends Name | `${Name}${NameEnd}${string}`
      ? RefersToElements<Rest, Name>
      : false
    : true;

type CheckedSelector<Key, Value, Shape extends SheetShape, Words extends Vocabulary> =
  RefersToElements<Key, keyof Shape['elements'] & string> extends true
    ? CheckedBlock<Value, Shape, Words, 'nested'>
    : `Unknown element in '${Key & string}'. After '$', name an element of this sheet.`;

type AtRuleValues<
  Styles,
  AtRules = { [Key in keyof Styles as Key extends `@${string}` ? Key : never]: Styles[Key] },
> = AtRules[keyof AtRules];

/** The type of a computed key also covers the values of the keys beside it. Only blocks are checked. */
type CheckedComputed<
  Value,
  Beside,
  Shape extends SheetShape,
  Words extends Vocabulary,
> = Value extends AnyValue | Beside ? Value : CheckedBlock<Value, Shape, Words, 'nested'>;

type CheckedKeys<Styles, Shape extends SheetShape, Words extends Vocabulary, At extends Place> = {
  [Key in keyof Styles]: Key extends PropertyName<Words>
    ? CheckedValue<Styles[Key], PropertyValue<Words, Key>, PropertyTokens<Words, Key>>
    : Key extends `@${string}`
      ? CheckedAtRule<Key, Styles[Key], Shape, Words, At>
      : IsComputed<Key> extends true
        ? string extends Key
          ? CheckedComputed<Styles[Key], AtRuleValues<Styles>, Shape, Words>
          : unknown
        : Key extends `${'--' | '$$'}${string}`
          ? CheckedCustom<Key, Styles[Key], Words>
          : Styles[Key] extends AnyValue
            ? Key extends `${string}${NameEnd}${string}`
              ? CheckedBlock<Styles[Key], Shape, Words, 'nested'>
              : `Unknown CSS property '${Key & (string | number)}'.` | undefined
            : CheckedSelector<Key, Styles[Key], Shape, Words>;
};

export type IsSpread<Keys> = string extends Keys
  ? false
  : 'accentColor' | 'widows' | '::cue' extends Keys
    ? true
    : false;

/**
 * A spread `Block` or `Rule` brings every property with it. Mapping them one by one is slow, so they
 * are checked as a `Block` checks them, and only the other keys are mapped.
 */
type CheckedSpread<
  Styles,
  Shape extends SheetShape,
  Words extends Vocabulary,
  At extends Place,
> = Declarations<Words> & CheckedKeys<Omit<Styles, PropertyName<Words>>, Shape, Words, At>;

type CheckedMember<
  Styles,
  Shape extends SheetShape,
  Words extends Vocabulary,
  At extends Place,
> = Styles extends Skipped
  ? Styles
  : Styles extends string | number | true | readonly unknown[] | ((...input: never) => unknown)
    ? At extends 'nested'
      ? 'Expected a block of styles.'
      : ClassNames
    : IsSpread<keyof Styles> extends true
      ? CheckedSpread<Styles, Shape, Words, At>
      : CheckedKeys<Styles, Shape, Words, At>;

type KeysOfEach<Styles> = Styles extends unknown ? keyof Styles : never;

/** A block of nothing but the properties `Keys`. Most blocks are one, and many share their keys. */
type Flat<Keys, Words extends Vocabulary> = [Keys] extends [PropertyName<Words>]
  ? { [Key in Keys & string]: PropertyValue<Words, Key> } & object
  : never;

/** A property that takes any string takes a misspelt token too, so `Flat` cannot find these. */
type UnknownTokensIn<Styles, Words extends Vocabulary> = Styles extends unknown
  ? [Extract<Styles[keyof Styles], WithTokens>] extends [never]
    ? never
    : {
        [Key in keyof Styles]-?: UnknownTokens<Styles[Key], PropertyTokens<Words, Key>>;
      }[keyof Styles]
  : never;

/**
 * What the block `Styles` has to be, in a sheet of the given shape. A block that is annotated as a
 * `Block` or a `Rule` was checked where it was written.
 */
export type CheckedBlock<
  Styles,
  Shape extends SheetShape,
  Words extends Vocabulary,
  At extends Place = 'element',
> = [Styles] extends [Flat<KeysOfEach<Styles>, Words>]
  ? [UnknownTokensIn<Styles, Words>] extends [never]
    ? Styles
    : CheckedMember<Styles, Shape, Words, At>
  : Rule extends Styles
    ? Styles
    : CheckedMember<Styles, Shape, Words, At>;

import type { Sheet } from '@atomsheet/core';
import type { ResponsiveOf, ShapeOf } from '@atomsheet/core/internal';
import type { Spelt } from '@atomsheet/core/model';
import type {
  Block,
  BlockHints,
  Checked,
  CheckedBlock,
  ClassNames,
  InferShape,
} from '@atomsheet/core/parser';
import type { HelpersOf, WordsOf } from '@atomsheet/system/internal';
import type { ComponentPropsWithRef, ElementType, JSX, ReactElement } from 'react';
import type { AsBound, Polymorphic, TypeAs } from './polymorphic';

/* eslint-disable @typescript-eslint/no-unused-vars -- An error prints `Name`, and so names the variant. */
type RequiredVariant<Name, Value, Conditions extends string> =
  Value | ResponsiveOf<Value, Conditions>;
type Variant<Name, Value, Conditions extends string> =
  Value | ResponsiveOf<Value, Conditions> | null | undefined;
/* eslint-enable @typescript-eslint/no-unused-vars */

type VariantChoices<Values, Required, Config> = {
  [Name in keyof Values as Exclude<Name, Required>]?: Variant<
    Name,
    Values[Name],
    WordsOf<Config>['queries']
  >;
} & ([Required] extends [never]
  ? unknown
  : {
      [Name in Required & keyof Values]: RequiredVariant<
        Name,
        Values[Name],
        WordsOf<Config>['queries']
      >;
    });

/** Leaving keys out of an element's props is slow, so it is done only where a name clashes. */
type Without<Props, Names> = Props extends unknown
  ? [Names & keyof Props] extends [never]
    ? Props
    : Omit<Props, Names & keyof Props>
  : never;

/** The `css` prop. The declaration file of a user's wrapper needs this name. */
export interface CssProp<in out Config> {
  /** Styles that win over the component's own and over `className`. */
  css?: Block<WordsOf<Config>> | false | null | undefined;
}

type StyledProps<Type extends ElementType, Values, Required, Config> = Without<
  ComponentPropsWithRef<Type>,
  keyof Values | 'as' | 'css'
> &
  VariantChoices<Values, Required, Config> &
  CssProp<Config>;

// The `in out` marks in this file spare TypeScript from working out variance over all of CSS.
declare const traits: unique symbol;

interface Traits<Type, Values, Required, Config> {
  type: Type;
  values: Values;
  required: Required;
  config: Config;
}

/** What `styled` gives. In a template string it is a selector for itself. */
export interface StyledComponent<
  in out Type extends ElementType,
  in out Values,
  in out Required = never,
  in out Config = undefined,
> {
  <As extends AsBound = undefined>(
    props: Polymorphic<
      As,
      StyledProps<Type, Values, Required, Config>,
      StyledProps<TypeAs<As, Type>, Values, Required, Config>
    >,
  ): ReactElement;

  /** Exists only in the types. */
  readonly [traits]: Traits<Type, Values, Required, Config>;
  /** Its styles, for `useStyles` or another `styled`. A block is the element `root`. */
  readonly sheet: Sheet<{
    elements: { root: keyof Values };
    variants: Values & object;
    open: false;
    conditions: WordsOf<Config>['queries'];
  }>;
  displayName?: string | undefined;
  toString(): string;
}

type TraitsOf<Type> = Type extends {
  readonly [traits]: infer Known extends Traits<ElementType, unknown, unknown, unknown>;
}
  ? Known
  : Traits<Extract<Type, ElementType>, Record<never, never>, never, undefined>;

/** The variants of a styled component, as props. */
export type StyledVariants<Component> = Spelt<
  VariantChoices<
    TraitsOf<Component>['values'],
    TraitsOf<Component>['required'],
    TraitsOf<Component>['config']
  >
>;

type OwnValues<Styles, Config> = Styles extends Sheet
  ? ShapeOf<Styles>['variants']
  : InferShape<
      { root: Styles extends (css: never) => infer Made ? Made : Styles },
      WordsOf<Config>
    >['variants'];

type Merged<Base, Own> = [keyof Base] extends [never]
  ? Own
  : Spelt<{ [Name in keyof Base | keyof Own]: Base[Name & keyof Base] | Own[Name & keyof Own] }>;

type ValuesOf<Type, Styles, Config> = Merged<TraitsOf<Type>['values'], OwnValues<Styles, Config>>;

/** A component with no system of its own takes that of the one it extends. */
type ConfigOf<Type, Config> = Config extends object ? Config : TraitsOf<Type>['config'];

interface BlockShape<Values> {
  elements: { root: string };
  variants: Values & object;
  open: false;
  conditions: string;
}

type CheckedStyles<Styles, Values, Config> = Styles extends Sheet
  ? Styles
  : Styles extends (css: never) => infer Made
    ? (css: HelpersOf<Config>) => CheckedBlock<Made, BlockShape<Values>, WordsOf<Config>>
    : CheckedBlock<Styles, BlockShape<Values>, WordsOf<Config>>;

type BlockLike<Config> = BlockHints<WordsOf<Config>> | ClassNames | object;

type StylesHint<Config> = BlockLike<Config> | ((css: HelpersOf<Config>) => BlockLike<Config>);

/** The hints stay out of the constraint: with them there, checking takes three times as long. */
type AnyStyles<Config> = ClassNames | object | ((css: HelpersOf<Config>) => ClassNames | object);

type OptionProps<Type, Values, Config> = Partial<
  StyledProps<TraitsOf<Type>['type'], Values, never, Config>
> & {
  [name: `data-${string}`]: unknown;
};

interface StyledOptions<in out Type, in out Styles, in out Values, in out Required, in out Config> {
  /** The name in React's tools, and in a theme's `components`. */
  name?: string;
  /** Which element of a sheet to use. The default is `root`, or else the first. */
  element?: Styles extends Sheet ? keyof ShapeOf<Styles>['elements'] : never;
  /** The variants that every caller must give. */
  required?: readonly (Required & keyof Values)[];
  /** The variants that are also passed on as props. */
  forward?: readonly (keyof Values)[];
  defaultProps?: OptionProps<Type, Values, Config>;
  /** Props to set while a variant key holds: `{ 'busy:true': { 'aria-busy': true } }`. */
  variantProps?: Record<`${string}:${string}`, OptionProps<Type, Values, Config>>;
}

type Arguments<Type, Styles, Required, Config, Values = ValuesOf<Type, Styles, Config>> = {
  styles: CheckedStyles<Styles, Values, Config>;
  // TypeScript tries the options once before it has read a factory. `Styles` is only a hint then.
  options: object extends Styles
    ? Record<string, unknown>
    : StyledOptions<Type, Styles, Values, Required, Config>;
};

type Result<Type, Styles, Required, Config> = StyledComponent<
  TraitsOf<Type>['type'],
  ValuesOf<Type, Styles, Config>,
  Required | TraitsOf<Type>['required'],
  Config
>;

interface StyledTag<in out Tag, in out Config> {
  <Styles extends AnyStyles<Config>, const Required extends string = never>(
    styles: Checked<Styles, Arguments<Tag, Styles, never, Config>['styles'], StylesHint<Config>>,
    options?: { required?: readonly Required[] } & NoInfer<
      Arguments<Tag, Styles, Required, Config>['options']
    >,
  ): Result<Tag, Styles, Required, Config>;
}

type StyledTags<Config> = { readonly [Tag in keyof JSX.IntrinsicElements]: StyledTag<Tag, Config> };

/** The `styled` function, with or without a system. */
export interface Styled<in out Config = undefined> extends StyledTags<Config> {
  <
    Type extends ElementType | { readonly [traits]: unknown },
    Styles extends AnyStyles<ConfigOf<Type, Config>>,
    const Required extends string = never,
  >(
    type: Type,
    styles: Checked<
      Styles,
      Arguments<Type, Styles, never, ConfigOf<Type, Config>>['styles'],
      StylesHint<ConfigOf<Type, Config>>
    >,
    options?: { required?: readonly Required[] } & NoInfer<
      Arguments<Type, Styles, Required, ConfigOf<Type, Config>>['options']
    >,
  ): Result<Type, Styles, Required, ConfigOf<Type, Config>>;
}

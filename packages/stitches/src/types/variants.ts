import type { Spelt } from '@atomsheet/core/model';

declare const traits: unique symbol;

/** What the types know of a component. The member exists only in the types. */
export interface Traits<Type, Variants, Media> {
  readonly [traits]: { type: Type; variants: Variants; media: Media };
}

/** A key of a variant, and the other ways to write it in a prop. */
type Choice<Key> = Key extends 'true' | 'false'
  ? Key | boolean
  : Key extends number
    ? Key | `${Key}`
    : Key extends `${number}`
      ? Key | number
      : Key;

type Responsive<Value, Media> = {
  [Query in `@${(keyof Media & (string | number)) | 'initial'}`]?: Value;
} & { [query: string]: Value | undefined };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- An error prints `Name`, and so names the variant.
type Variant<Name, Value, Media> = Value | Responsive<Value, Media> | undefined;

export type ResponsiveProps<Variants, Media> = {
  [Name in keyof Variants]?: Variant<Name, Variants[Name], Media>;
};

type EntriesOf<Variants> = {
  [Name in keyof Variants]-?: [Name, Exclude<Variants[Name], undefined>];
}[keyof Variants];

/**
 * A published component has the types of Stitches, which keep its element, variants and media under
 * symbols of their own. Of those three, only the variants have optional members.
 */
type PublishedEntries<Hidden> = Hidden extends unknown
  ? object extends Hidden
    ? EntriesOf<Hidden>
    : never
  : never;

type Entries<Argument> =
  Argument extends Traits<unknown, infer Variants, unknown>
    ? EntriesOf<Variants>
    : Argument extends { variants: infer Groups }
      ? { [Name in keyof Groups]-?: [Name, Choice<keyof Groups[Name]>] }[keyof Groups]
      : Argument extends { className: string; selector: string }
        ? PublishedEntries<Argument[keyof Argument & symbol]>
        : never;

/** The variants of the arguments of `css` or `styled`, each with its values from all of them. */
export type VariantsOf<Arguments extends readonly unknown[]> = Arguments extends unknown
  ? Spelt<{
      [Entry in Entries<Arguments[number]> as Entry[0]]: Entry[1];
    }>
  : never;

/** The first argument that is, or has, an element type. */
export type TypeOf<Arguments> = Arguments extends readonly [infer First, ...infer Rest]
  ? First extends Traits<infer Type, unknown, unknown>
    ? Type
    : First extends string | ((props: never) => unknown) | (new (props: never) => unknown)
      ? First
      : TypeOf<Rest>
  : 'span';

/** The variants of a component, as props. */
export type VariantProps<Component> =
  Component extends Traits<unknown, infer Variants, infer Media>
    ? ResponsiveProps<Variants, Media>
    : ResponsiveProps<VariantsOf<[Component]>, object>;

/** All the props of a component. */
export type ComponentProps<Component> = Component extends (props: infer Props) => unknown
  ? Props
  : never;

/** What `css` and `styled` take: element types, components and style objects. */
export type Composable =
  | string
  | ((props: never) => unknown)
  | (new (props: never) => unknown)
  | { [key: string]: unknown };

type Known<Variants> = { [Name in keyof Variants]?: Variants[Name] | (string & {}) };

/**
 * The arguments again, with the suggestions and checks for a style object. If one of them is a call
 * of `css`, TypeScript first tries the others against the bound, which must let them pass.
 */
export type Checked<Arguments extends readonly unknown[], Css> = {
  [Index in keyof Arguments]: Arguments[Index] extends
    string | ((props: never) => unknown) | (new (props: never) => unknown)
    ? Arguments[Index]
    : | (number extends Arguments['length'] ? Arguments[Index] : never)
      | ({ [Key in keyof Css as string extends Key ? never : Key]: Css[Key] } & {
          variants?: { [name: string]: { [value: string]: Css } };
          compoundVariants?: readonly (Known<VariantsOf<Arguments>> & {
            css: Css;
            [name: string]: unknown;
          })[];
          defaultVariants?: Known<VariantsOf<Arguments>> & { [name: string]: unknown };
        } & {
          [Key in keyof Arguments[Index]]: Key extends
            'variants' | 'compoundVariants' | 'defaultVariants'
            ? Key extends 'variants'
              ? Arguments[Index][Key]
              : unknown
            : Key extends keyof Css
              ? Css[Key]
              : unknown;
        });
};

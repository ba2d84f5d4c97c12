import type { SheetShape, Spelt } from '../model/shape';
import type { ShapeOf, Sheet } from './sheet';

type Falsy = false | 0 | '' | null | undefined;

type ResponsiveKey<Conditions extends string> =
  'initial' | Conditions | `@${Conditions}` | `@${'media' | 'container'}${' ' | '('}${string}`;

/** A value for each condition. Where several conditions match, the last wins. */
type Responsive<Value, Conditions extends string> = {
  [Key in ResponsiveKey<Conditions>]?: Value | null | undefined;
};

/** The conditional drops this name, so that a user's declaration files do not need it. */
export type ResponsiveOf<Value, Conditions extends string> = [Value] extends [unknown]
  ? Responsive<Value, Conditions>
  : never;

type VariantNames<Shape extends SheetShape> = Shape extends unknown
  ? keyof Shape['variants']
  : never;

type ElementNames<Shape extends SheetShape> = Shape extends unknown
  ? keyof Shape['elements'] & string
  : never;

type Values<Shape extends SheetShape, Name> = Shape extends unknown
  ? Shape['variants'][Name & keyof Shape['variants']]
  : never;

type Choices<Shape extends SheetShape, Names> = Spelt<{
  [Name in Names & string]?:
    Values<Shape, Name> | Responsive<Values<Shape, Name>, Shape['conditions']> | null | undefined;
}>;

// `& object` lets through a props object that has no variant among its keys.
type Selection<Shape extends SheetShape> = Choices<Shape, VariantNames<Shape>> &
  (true extends Shape['open'] ? object | Record<string, unknown> : object);

// With a true array beside it, TypeScript reports a wrong selection as a whole, not at the wrong key.
type LeadingClasses = ArrayLike<string | Falsy> & object;

/**
 * Gives the class string for some elements of the sheets. The selection of variants comes first and
 * is optional. Each part is an element's name, a falsy value, or an array of outside class strings.
 */
export type Cx<Sheets extends readonly Sheet[] = readonly Sheet[]> = (
  selection?:
    | Selection<ShapeOf<Sheets[number]>>
    | ElementNames<ShapeOf<Sheets[number]>>
    | LeadingClasses
    | Falsy,
  ...parts: (ElementNames<ShapeOf<Sheets[number]>> | readonly (string | Falsy)[] | Falsy)[]
) => string;

/** The variants of one element of a sheet, or of all its elements, as optional props. */
export type VariantProps<
  Source extends Sheet,
  Element extends keyof ShapeOf<Source>['elements'] = keyof ShapeOf<Source>['elements'],
> = Choices<ShapeOf<Source>, ShapeOf<Source>['elements'][Element]>;

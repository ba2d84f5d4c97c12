import type { BlockHints } from './block';
import type { CheckedBlock } from './check';
import type { InferShape, Sheet, SheetShape } from './sheet';
import type { PlainCss, Vocabulary } from './vocabulary';

/** The `css` argument of a sheet's factory. */
export interface Helpers {
  /** Reads a custom property, with fallbacks for when it is not set. */
  var(name: string, ...fallbacks: (string | number)[]): string;
}

/** Accepts anything, and so leaves errors to `CheckedBlock`, but tells editors what to offer. */
export type ElementHints<Words extends Vocabulary> = Record<
  string,
  BlockHints<Words> | NonNullable<unknown> | null | undefined
>;

export type CheckedElements<Elements, Shape extends SheetShape, Words extends Vocabulary> = {
  [Name in keyof Elements]: CheckedBlock<Elements[Name], Shape, Words>;
};

/** While an editor completes, `Elements` is only the hints, and there is nothing to check. */
export type Checked<Elements, Expected, Hints = Elements> = object extends Elements
  ? Hints
  : [Elements] extends [Expected]
    ? Elements
    : NoInfer<Expected>;

/** Makes a sheet from a factory that returns a block for each element. */
export type CreateComponentStyles<Words extends Vocabulary = PlainCss, Css = Helpers> = <
  Elements extends ElementHints<Words> | object,
>(
  factory: (
    css: Css,
  ) => Checked<Elements, CheckedElements<Elements, InferShape<Elements, Words>, Words>>,
) => Sheet<InferShape<Elements, Words>>;

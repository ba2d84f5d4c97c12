import type { SheetShape } from '../../model/shape';
import type { BlockHints } from './block';
import type { CheckedBlock } from './check';
import type { Vocabulary } from './vocabulary';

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

/**
 * Keeps the inference of `Parameter`, which would visit all of CSS, out of `Expected`. That still
 * gives an argument its context. Unlike `NoInfer`, it leaves no trace once `Parameter` is known.
 */
export type Uninferred<Expected, Parameter> = [Expected][[Parameter] extends [unknown] ? 0 : never];

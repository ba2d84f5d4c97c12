import type { Data, Entry } from '../data';
import type { BlockModel, ElementModel } from '../model/sheet';

/** An element's model, with what a front end may add to it at run time. A bare model will do. */
export interface Resolvable extends ElementModel {
  /** Lists a responsive choice, weakest first, with the conditions that its system names written out. */
  readonly spell?: ((choice: Data, variant: string) => readonly Entry[]) | undefined;
  /** Tidies the outside classes of any call that has this element. */
  readonly tidy?: (classNames: string[]) => string[];
  /**
   * Picks the active blocks, for an element that is made of others. Its `blocks` then list all that
   * it may pick from.
   */
  readonly select?: (selection: Data) => BlockModel[];
}

export type ResolvableSheet = ReadonlyMap<string, Resolvable>;

import type { Data } from '../data';
import type { Declaration } from './declaration';

/** Starts the class that names a block in the inspector. */
export const LABEL_PREFIX = 'from:';

/** One `name:value` part of a variant key. */
export interface Term {
  readonly name: string;
  readonly values: readonly string[];
  readonly isNegated: boolean;
}

/** An element's base styles, or one of its variant blocks. */
export interface BlockModel {
  /** The block is active when all of them hold. */
  readonly terms: readonly Term[];
  readonly declarations: Declaration[];
  /** Outside class names and markers. */
  readonly classes: string[];
  /** The class that names this block in the inspector. Only development has it. */
  label?: string | false;
  /** The values that its whole sheet knows, by variant. Only development has them. */
  known?: ReadonlyMap<string, ReadonlySet<string>>;
}

export interface ElementModel {
  /** In cascade order: base, single variants, compound variants. */
  readonly blocks: readonly BlockModel[];
  /** The names of the variants that its terms read. */
  readonly variantNames: readonly string[];
  readonly defaults: Data;
  /** Whether the compiler found that no static selection lifts any of its declarations. */
  readonly isSettled?: boolean | undefined;
}

/** Elements by name. Like all of the model, it holds no function and no cache. */
export type SheetModel = ReadonlyMap<string, ElementModel>;

/** A copy of a sheet, with each declaration changed. */
export function mapDeclarations(
  sheet: SheetModel,
  change: (declaration: Declaration) => Declaration,
): SheetModel {
  const mapBlock = (block: BlockModel): BlockModel => ({
    ...block,
    declarations: block.declarations.map(change),
  });
  return new Map(
    [...sheet].map(([name, element]) => [
      name,
      { ...element, blocks: element.blocks.map(mapBlock) },
    ]),
  );
}

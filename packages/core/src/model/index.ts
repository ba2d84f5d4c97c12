// What the other workspaces need of the model. None of it is public.
export {
  CLASS_SLOT,
  type Declaration,
  type Footprint,
  type OrderedSheet,
  PLAIN_SELECTOR,
  type Range,
  reachesOthers,
  type Rule,
  type Selector,
  slotOf,
  WEIGHTS,
  within,
} from './declaration';
export { describeOrigin, labelByOrigin, ORIGINS_KEY, shareOrigin } from './origin';
export type { SheetShape, Spelt } from './shape';
export {
  type BlockModel,
  type ElementModel,
  LABEL_PREFIX,
  mapDeclarations,
  type SheetModel,
  type Term,
} from './sheet';
export { keyOfTerms, termsOf, valuesOf, variantsOf } from './variants';

// What the other workspaces need of the model. None of it is public.
export {
  CLASS_SLOT,
  type Declaration,
  type Range,
  reachesOthers,
  type Rule,
  type Selector,
  WEIGHTS,
  within,
} from './declaration';
export { describeOrigin, labelByOrigin, ORIGINS_KEY, shareOrigin } from './origin';
export type { SheetShape, Spelt } from './shape';
export {
  type BlockModel,
  LABEL_PREFIX,
  mapDeclarations,
  type SheetModel,
  type Term,
} from './sheet';
export { valuesOf, variantsOf } from './variants';

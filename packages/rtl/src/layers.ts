import { mirrorGradients } from './gradients';
import { mirrorImagePosition } from './positions';
import { mapList, type Value } from './value';

/** The layers of a `background` or a `mask`. */
export function mirrorLayers(value: Value): Value {
  return mapList(mirrorGradients(value), mirrorImagePosition);
}

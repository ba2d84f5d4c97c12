import { mirrorGradients } from './gradients';
import { mirrorPosition } from './positions';
import { mapList, partsOf, type Value } from './value';

/** The layers of a `background` or a `mask`. */
export function mirrorLayers(value: Value): Value {
  // Minifiers write `background: 0 0` for `none`.
  const isNone = partsOf(value).every(({ text }) => text === '0');
  return isNone ? value : mapList(mirrorGradients(value), mirrorPosition);
}

// The helpers that every workspace may use. None of it is public.
export { cached, cachedWeakly, remember } from './cache';
export { isClassFunction, textOfClasses } from './class-name';
export { createWorld, sharedByCopies } from './copies';
export { type Data, entriesOf, type Entry, isData, isSkipped } from './data';
export { DEV } from './development';
export { abridge, type Path, refuse } from './error';
export { hash, hashBits } from './hash';
export { jsonOf } from './json';
export {
  MAX_BRACKET_DEPTH,
  MAX_DEPTH,
  MAX_ELEMENT_LENGTH,
  MAX_ENTRIES,
  MAX_SELECTOR_LENGTH,
  MAX_SELECTORS,
  MAX_STEPS,
  MAX_VALUE_LENGTH,
} from './limits';
export { suggest } from './nearest';

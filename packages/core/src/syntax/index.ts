// What the other workspaces need to read and print CSS. None of it is public.
export { outsideText } from './opaque';
export { parseCondition } from './query';
export { clean, print, readList } from './tokens';

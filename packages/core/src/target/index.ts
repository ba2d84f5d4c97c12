// What the other workspaces need to write or find style elements. None of it is public.
export {
  createStyle,
  insertRule,
  isPortable,
  ORDERED_ATTRIBUTE,
  parentOf,
  STYLE_ATTRIBUTE,
  whenLost,
} from './document';
export { extractedFile, extractedNames } from './extracted';
export { FILE_ATTRIBUTE, GLOBAL_ATTRIBUTE, UNCLAIMED_ATTRIBUTE } from './globals';

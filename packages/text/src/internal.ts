// What the build needs from the text package. None of it is public.
export { compileTemplate, cook } from './compile';
export { isSharedElement } from './file-data';
export type { Asset } from './file/assets';
export { lineAndColumn, withPlace } from './position';
export { readSheetFile, type SheetFile } from './sheet-file';
export { HOLE_LENGTH, replaceHoles } from './template';

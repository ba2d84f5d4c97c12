// What the build needs from the text package. None of it is public.
export { compileTemplate, cook, joinPieces } from './compile';
export { lineAndColumn, withPlace } from './position';
export { readSheetFile, type SheetFile } from './sheet-file';

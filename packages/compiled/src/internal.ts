export {
  BLOCK,
  ELEMENT,
  type ElementExtras,
  FIELD,
  FILE_MARK,
  hasRelativeUrl,
  LINE,
  type Place,
  PLAIN_PLACE,
  shortName,
} from './format';
export type { ByTheme, Directions } from './sheets';
export type { SystemData, ThemeData } from './system';

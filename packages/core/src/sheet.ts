import { DEV } from './development';
import { refuse } from './error';
import { variableName } from './parser/declaration';
import type { ParsedSheet } from './parser/model';
import { parseSheet } from './parser/sheet';
import type { CreateComponentStyles, Helpers, Sheet } from './types';

/** What a `Sheet` is at run time. */
interface SheetSource {
  parse(): ParsedSheet;
}

const helpers: Helpers = {
  var: (name, ...fallbacks) => `var(${[variableName(name), ...fallbacks].join(', ')})`,
};

function createSheet(factory: (css: Helpers) => unknown): SheetSource {
  let parsed: ParsedSheet | undefined;
  return { parse: () => (parsed ??= parseSheet(factory(helpers))) };
}

/** Defines a sheet. The factory runs once, when the sheet is first rendered. */
export const createComponentStyles = createSheet as unknown as CreateComponentStyles;

export function parsedSheetOf(sheet: Sheet): ParsedSheet {
  const source = sheet as Partial<SheetSource> | undefined;
  return source?.parse
    ? source.parse()
    : refuse('sheet', String(sheet), [], DEV && 'Pass what createComponentStyles() returns.');
}

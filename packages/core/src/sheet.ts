import { DEV } from './development';
import { refuse } from './error';
import { variableName } from './parser/declaration';
import type { ParsedSheet } from './parser/model';
import { parseSheet } from './parser/sheet';
import type { CreateComponentStyles, Helpers, RenderOptions, Sheet } from './types';

/** Where a sheet is rendered. A framework lists the nearest theme of every system in `themes`. */
export interface Surroundings extends RenderOptions {
  readonly themes?: readonly RenderOptions['theme'][];
}

export type CreateSheet = (
  factory: (css: Helpers) => unknown,
  options?: { name?: string },
) => SheetSource;

/** What a `Sheet` is at run time. */
export interface SheetSource {
  parse(surroundings?: Surroundings): ParsedSheet;
  /** The name by which themes know it. */
  readonly name?: string;
  /** Makes another sheet of its system, if it has one. */
  readonly createSibling?: CreateSheet;
  /** Whether its rules may differ from theme to theme. */
  isThemed?(): boolean;
}

export const helpers: Helpers = {
  var: (name, ...fallbacks) => `var(${[variableName(name), ...fallbacks].join(', ')})`,
};

/** Tokens and keyframes mean nothing to a sheet that has no system. */
function warnOfSystemValues(sheet: ParsedSheet): ParsedSheet {
  for (const [name, { blocks }] of sheet) {
    for (const { text } of blocks.flatMap((block) => block.declarations)) {
      if (/^[^"'(]*(?:\$\w|\bkf-\w{10}\b)/.test(text)) {
        console.warn(
          `Atomsheet: "${text}" in ${name} needs a system. ` +
            'Use the createComponentStyles that createSystem() returns.',
        );
      }
    }
  }
  return sheet;
}

/** Defines a sheet. The factory runs once, when the sheet is first rendered. */
export const createComponentStyles = ((factory: (css: Helpers) => unknown): SheetSource => {
  if (DEV && typeof factory !== 'function') {
    refuse('factory', factory, [], 'Write createComponentStyles(() => ({ … })).');
  }
  let parsed: ParsedSheet | undefined;
  return {
    parse: () =>
      (parsed ??= DEV
        ? warnOfSystemValues(parseSheet(factory(helpers)))
        : parseSheet(factory(helpers))),
  };
}) as unknown as CreateComponentStyles;

/** The same, as the other front ends see it. */
export const createSheet = createComponentStyles as unknown as CreateSheet;

export function sourceOf(sheet: Sheet): SheetSource {
  const source = sheet as unknown as SheetSource;
  if (DEV && !source?.parse) {
    refuse('sheet', sheet, [], 'Pass what createComponentStyles() returns.');
  }
  return source;
}

import type { CreateSheet, SheetSource } from '@atomsheet/core/internal';
import { createSheet } from '@atomsheet/core/parser';
import { sheetOfCssProp } from './css-prop';

/** How a `styled` comes by its sheets. That of a compiled app has no parser. */
export interface Reader {
  /** Makes a sheet that has no system. */
  readonly createSheet: CreateSheet;
  /** The sheet for a `css` prop, made by `create`. */
  readCss(block: unknown, create: CreateSheet): SheetSource | undefined;
}

export const PARSING_READER: Reader = { createSheet, readCss: sheetOfCssProp };

'use client';

import type { Cx, Sheet } from '@atomsheet/core';
import { sourceOf } from '@atomsheet/core/internal';
import { useContext, useEngine } from './provider';
import { ThemeContext, ThemelessContext } from './surroundings';

/**
 * Gives the `cx` of one or more sheets. `cx` inserts its rules at once: they form a set, so a
 * render that React repeats or throws away does no harm, and every effect finds them in place.
 */
export function useStyles<const Sheets extends readonly Sheet[]>(...sheets: Sheets): Cx<Sheets> {
  const isThemed = sheets.some((sheet) => sourceOf(sheet).isThemed?.());
  return useEngine().render(sheets, useContext(isThemed ? ThemeContext : ThemelessContext));
}

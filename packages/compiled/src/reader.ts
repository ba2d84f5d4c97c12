import { cached, cachedWeakly } from '@atomsheet/core/common';
import type { CreateSheet, SheetSource } from '@atomsheet/core/internal';
import { type createStyledWith, type Reader, sheetOfCssProp } from '@atomsheet/react/internal';
import { COMPILED, type CompiledCss } from './css-prop';
import { sheet, systemSheet } from './sheets';

export type AnySystem = Parameters<typeof createStyledWith>[2];

const sheets = /* @__PURE__ */ new WeakMap<CreateSheet, Map<string, SheetSource>>();

const MERGED =
  'Atomsheet: a dependency added to a compiled css prop, and that is lost. Name it in "include".';

/** With no parser in the app, the element goes without its prop, and the page still renders. */
function interpret(block: unknown, create: CreateSheet): SheetSource | undefined {
  try {
    return sheetOfCssProp(block, create);
  } catch (error) {
    console.error(error);
  }
}

/** A reader that knows compiled `css` props. `createSheet` makes the other sheets that have no system. */
export function createReader(createSheet: CreateSheet): Reader {
  return {
    createSheet,
    readCss(block, create) {
      const { mark, texts, names } = block as CompiledCss;
      if (mark !== COMPILED) return interpret(block, create);
      if (Object.keys(block as CompiledCss).length > 3) console.error(MERGED);
      return cached(
        cachedWeakly(sheets, create, () => new Map<string, SheetSource>()),
        texts[0] + (texts[1] ?? '') + (names ?? ''),
        () => (create === createSheet ? sheet(texts[0], names) : create(systemSheet(texts, names))),
      );
    },
  };
}

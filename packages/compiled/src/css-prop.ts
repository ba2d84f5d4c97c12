import { cached, cachedWeakly } from '@atomsheet/core/common';
import type { CreateSheet, SheetSource } from '@atomsheet/core/internal';
import { type Reader, sheetOfCssProp } from '@atomsheet/react/internal';
import { type Directions, sheet, systemSheet } from './sheets';

/** Data from outside cannot hold a symbol, and so cannot pass for checked CSS. A Server Component can send one. */
const COMPILED = /* @__PURE__ */ Symbol.for('atomsheet.css');

interface CompiledCss {
  readonly mark: symbol;
  readonly texts: Directions;
  readonly names: string | undefined;
}

/** The value of a compiled `css` prop. */
export function css(texts: Directions, names?: string): CompiledCss {
  return { mark: COMPILED, texts, names };
}

const sheets = /* @__PURE__ */ new WeakMap<CreateSheet, Map<string, SheetSource>>();

/** A reader that knows compiled `css` props. `createSheet` makes the other sheets that have no system. */
export function createReader(createSheet: CreateSheet): Reader {
  return {
    createSheet,
    readCss(block, create) {
      const { mark, texts, names } = block as CompiledCss;
      if (mark !== COMPILED) return sheetOfCssProp(block, create);
      return cached(
        cachedWeakly(sheets, create, () => new Map<string, SheetSource>()),
        texts[0] + (texts[1] ?? '') + (names ?? ''),
        () => (create === createSheet ? sheet(texts[0], names) : create(systemSheet(texts, names))),
      );
    },
  };
}

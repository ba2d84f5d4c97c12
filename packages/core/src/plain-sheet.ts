import { DEV } from './development';
import { type Helpers, type Sheet, type SheetSource, toSheet } from './engine/sheet';
import { refuse } from './error';
import type { SheetModel } from './model/sheet';
import { variableName } from './parser/declaration';
import { parseSheet } from './parser/sheet';
import type { Checked, CheckedElements, ElementHints } from './parser/types/elements';
import type { InferShape } from './parser/types/inference';
import type { PlainCss } from './parser/types/vocabulary';

export const helpers: Helpers = {
  var: (name, ...fallbacks) => `var(${[variableName(name), ...fallbacks].join(', ')})`,
};

/** Tokens and keyframes mean nothing to a sheet that has no system. */
function warnOfSystemValues(sheet: SheetModel): void {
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
}

/** A sheet with no system. This is where the parser meets the engine. */
export function createSheet(factory: (css: Helpers) => unknown): SheetSource {
  if (DEV && typeof factory !== 'function') {
    refuse('factory', factory, [], 'Write createComponentStyles(() => ({ … })).');
  }
  let model: SheetModel | undefined;
  return {
    parse() {
      if (!model) {
        model = parseSheet(factory(helpers));
        if (DEV) warnOfSystemValues(model);
      }
      return model;
    },
  };
}

/** Defines a sheet from a factory of blocks by element. It runs once, when first rendered. */
export function createComponentStyles<Elements extends ElementHints<PlainCss> | object>(
  factory: (
    css: Helpers,
  ) => Checked<Elements, CheckedElements<Elements, InferShape<Elements, PlainCss>, PlainCss>>,
): Sheet<InferShape<Elements, PlainCss>> {
  return toSheet(createSheet(factory));
}

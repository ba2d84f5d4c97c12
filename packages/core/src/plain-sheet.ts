import { DEV } from './development';
import {
  type CreateSheet,
  type Helpers,
  type Sheet,
  type SheetOptions,
  type SheetSource,
  toSheet,
} from './engine/sheet';
import { refuse } from './error';
import { labelByOrigin } from './model/origin';
import type { SheetModel } from './model/sheet';
import { variableName } from './parser/declaration';
import { parseSheet, type Reading } from './parser/sheet';
import type { Checked, CheckedElements, ElementHints } from './parser/types/elements';
import type { InferShape } from './parser/types/inference';
import type { PlainCss } from './parser/types/vocabulary';
import { inWrittenOrder } from './resolver/written-order';
import { rewriteWords } from './syntax/text';

export const helpers: Helpers = {
  var: (name, ...fallbacks) => `var(${[variableName(name), ...fallbacks].join(', ')})`,
};

function usesSystem(text: string): boolean {
  return (
    /\$|kf-/.test(text) &&
    rewriteWords(text, (words) => words.replace(/\$\w|\bkf-\w{10}\b/, '')) !== text
  );
}

/** Tokens and keyframes mean nothing to a sheet that has no system. */
function warnOfSystemValues(sheet: SheetModel): void {
  for (const [name, { blocks }] of sheet) {
    for (const { text } of blocks.flatMap((block) => block.declarations)) {
      if (usesSystem(text)) {
        console.warn(
          `Atomsheet: "${text}" in ${name} needs a system. ` +
            'Use the createComponentStyles that createSystem() returns.',
        );
      }
    }
  }
}

/** Parses a sheet, and under written order gives each declaration its lowest level. */
export function readSheet(
  source: unknown,
  options?: SheetOptions,
  dialect?: Omit<Reading, 'isWritten'>,
): SheetModel {
  const order = options?.order;
  const isWritten = order === 'written';
  if (DEV && order && !isWritten) refuse('order', order, [], 'Use "written", or leave it out.');
  const model = parseSheet(source, {
    expand: dialect?.expand,
    identify: dialect?.identify,
    isWritten,
  });
  return isWritten ? inWrittenOrder(model) : model;
}

/** A sheet with no system. This is where the parser meets the engine. */
export function createSheet(
  factory: Parameters<CreateSheet>[0],
  options?: SheetOptions,
): SheetSource {
  if (typeof factory !== 'function') {
    refuse('factory', factory, [], 'Write createComponentStyles(() => ({ … })).');
  }
  let model: SheetModel | undefined;
  const sheet: SheetSource = {
    parse() {
      if (!model) {
        model = readSheet(factory(helpers), options);
        if (DEV) warnOfSystemValues(model);
        if (DEV) labelByOrigin(model, sheet, factory);
      }
      return model;
    },
  };
  return sheet;
}

/** Defines a sheet from a factory of blocks by element. It runs once, when first rendered. */
export function createComponentStyles<Elements extends ElementHints<PlainCss> | object>(
  factory: (
    css: Helpers,
  ) => Checked<Elements, CheckedElements<Elements, InferShape<Elements, PlainCss>, PlainCss>>,
  options?: SheetOptions,
): Sheet<InferShape<Elements, PlainCss>> {
  return toSheet(createSheet(factory, options));
}

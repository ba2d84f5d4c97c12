import { cached } from '@atomsheet/core/common';
import type { ResolvableSheet, SheetSource } from '@atomsheet/core/internal';
import type { SheetModel } from '@atomsheet/core/model';
import {
  dress,
  joinSheets,
  perTheme,
  type Precompiled,
  type ThemeState,
} from '@atomsheet/system/internal';
import { decodeSheet } from './decode';
import { filed } from './file';

// In each of these, `names` are the sheet's other atoms in the CSS file: those above their lowest
// level, or in a range.

/** A sheet's text for each direction. The second is there only if it differs. */
export type Directions<Form = string> = readonly [ltr: Form, rtl?: Form];

export function formFor<Form>([ltr, rtl = ltr]: Directions<Form>, isRtl: boolean): Form {
  return isRtl ? rtl : ltr;
}

/** A sheet that has no system. */
export function sheet(text: string, names?: string): SheetSource {
  let model: SheetModel | undefined;
  filed();
  return { parse: () => (model ??= filed(names, decodeSheet(text))) };
}

/** Decodes each text once. */
function createDecoder(
  { settings }: ThemeState,
  names: string | undefined,
): (texts: Directions, isRtl: boolean) => ResolvableSheet {
  filed();
  const models = new Map<string, ResolvableSheet>();
  const decode = (text: string): ResolvableSheet =>
    filed(names, dress(settings, decodeSheet(text, settings.rootRules)));
  return (texts, isRtl) => cached(models, formFor(texts, isRtl), decode);
}

/** A system's sheet that is the same under every theme. */
export function systemSheet(texts: Directions, names?: string): Precompiled<SheetSource> {
  return {
    inSystem(base, name) {
      const decode = createDecoder(base, names);
      return {
        name,
        createSibling: base.settings.createSheet,
        parse: (surroundings) => decode(texts, surroundings?.direction === 'rtl'),
      };
    },
  };
}

/** The usual form of something, and its form under each theme that changes it, by the theme's class. */
export type ByTheme<Form> = readonly [
  usual: Directions<Form>,
  others: Readonly<Record<string, Directions<Form>>>,
];

export function themedSheet(
  [usual, others]: ByTheme<string>,
  names?: string,
): Precompiled<SheetSource> {
  return {
    inSystem(base, name) {
      const decode = createDecoder(base, names);
      const compile = ({ className }: ThemeState, isRtl: boolean): ResolvableSheet =>
        decode(others[className] ?? usual, isRtl);
      return {
        name,
        createSibling: base.settings.createSheet,
        isThemed: () => true,
        parse: perTheme(base, { compile, join: joinSheets }, true),
      };
    },
  };
}

import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import type { Sheet, Theme } from '@atomsheet/core';
import type { SheetOptions } from '@atomsheet/core/internal';
import type { SheetShape } from '@atomsheet/core/model';
import type { Checked, CheckedBlock, CheckedElements, InferShape } from '@atomsheet/core/parser';
import type { HelpersOf } from '../dialect/helpers';
import type { Hints, WordsOf } from '../dialect/words';

/** An override may add variants, so its defaults are checked when it is parsed. */
interface OpenShape<Shape extends SheetShape> extends SheetShape {
  elements: Shape['elements'];
  open: true;
}

type Override<Elements, Shape extends SheetShape, Config> = (css: HelpersOf<Config>) => Checked<
  Elements,
  {
    [Name in keyof Elements]: Name extends keyof Shape['elements']
      ? CheckedBlock<Elements[Name], OpenShape<Shape>, WordsOf<Config>>
      : `Unknown element '${Name & string}'.`;
  }
>;

/** A sheet of a system. Each override changes the sheet and returns it. */
export interface SystemSheet<in out Shape extends SheetShape, in out Config> extends Sheet<Shape> {
  addColorSchemeOverride<Elements extends Hints<Config>>(
    scheme: ColorScheme,
    factory: Override<Elements, Shape, Config>,
  ): this;
  addContrastOverride<Elements extends Hints<Config>>(
    contrast: ContrastLevel,
    factory: Override<Elements, Shape, Config>,
  ): this;
  addThemeOverride<Elements extends Hints<Config>>(
    theme: Theme | string,
    factory: Override<Elements, Shape, Config>,
  ): this;
  addOverride<Elements extends Hints<Config>>(
    when: { scheme?: ColorScheme; contrast?: ContrastLevel; theme?: Theme | string },
    factory: Override<Elements, Shape, Config>,
  ): this;
}

export interface CreateSystemSheet<in out Config> {
  <Elements extends Hints<Config>>(
    factory: (
      css: HelpersOf<Config>,
    ) => Checked<
      Elements,
      CheckedElements<Elements, InferShape<Elements, WordsOf<Config>>, WordsOf<Config>>
    >,
    options?: SheetOptions & { /** The name by which themes know the sheet. */ name?: string },
  ): SystemSheet<InferShape<Elements, WordsOf<Config>>, Config>;
}

import type { FontFaceMap, ImportList } from '@aesthetic/types';
import type { Engine, RenderOptions } from '@atomsheet/core';
import type { SheetShape } from '@atomsheet/core/model';
import type {
  BlockHints,
  Checked,
  CheckedAtRule,
  CheckedBlock,
  ConditionKey,
  CustomValue,
  Skipped,
} from '@atomsheet/core/parser';
import type { HelpersOf } from '../dialect/helpers';
import type { WordsOf } from '../dialect/words';
import type { Frames } from './keyframes';

/** Global styles, made by `createThemeStyles`. */
export interface ThemeStyles {
  /** Adds the styles to an engine, and gives the function that removes them. */
  apply(engine: Engine, options?: RenderOptions): () => void;
}

type OneOrMore<Definition> = Definition | readonly Definition[];

interface Definitions<in out Config> {
  '@font-face': FontFaceMap;
  '@import': ImportList;
  '@keyframes': Record<string, OneOrMore<Frames<Config>>>;
  '@variables': Record<string, CustomValue<WordsOf<Config>>>;
  '@property': Record<
    string,
    OneOrMore<{ syntax?: string; inherits?: boolean; initialValue?: string | number }>
  >;
}

// prettier-ignore
type DefinitionKey =
  | `@${'page' | 'view-transition' | 'raw '}${string}`
  | `@${'color-profile' | 'counter-style' | 'font-feature-values' | 'font-palette-values' | 'function' | 'keyframes' | 'position-try' | 'property'} ${string}`;

type StatementKey = `@${'layer' | 'namespace' | 'custom-media'}${string}`;

type CheckedGlobals<Styles, Config> = {
  [Key in keyof Styles]: Key extends keyof Definitions<Config>
    ? Definitions<Config>[Key]
    : Key extends DefinitionKey
      ? unknown
      : Key extends StatementKey
        ? Styles[Key] extends string | true | readonly string[] | Skipped
          ? Styles[Key]
          : CheckedGlobals<Styles[Key], Config>
        : Key extends ConditionKey | `@${WordsOf<Config>['conditions']}`
          ? Styles[Key] extends object
            ? CheckedGlobals<Styles[Key], Config>
            : Skipped
          : Key extends `@${infer Name}`
            ? Name extends 'root'
              ? CheckedBlock<Styles[Key], SheetShape, WordsOf<Config>, 'nested'>
              : CheckedAtRule<Key, Styles[Key], SheetShape, WordsOf<Config>, 'nested'>
            : CheckedBlock<Styles[Key], SheetShape, WordsOf<Config>, 'nested'>;
};

export interface CreateThemeStyles<in out Config> {
  <
    Styles extends
      (Partial<Definitions<Config>> & Record<string, BlockHints<WordsOf<Config>>>) | object,
  >(
    factory: (css: HelpersOf<Config>) => Checked<Styles, CheckedGlobals<Styles, Config>>,
    options?: { /** A later block of this name replaces this one. */ name?: string },
  ): ThemeStyles;
}

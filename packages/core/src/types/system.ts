import type { ColorScheme, ContrastLevel, FontFaceMap, ImportList } from '@aesthetic/types';
import type { Block, BlockHints, CustomValue } from './block';
import type { CheckedAtRule, CheckedBlock } from './check';
import type { Engine } from './engine';
import type { Checked, CheckedElements, ElementHints, Helpers } from './factory';
import type { InferShape, Sheet, SheetShape } from './sheet';
import type { RenderOptions, Theme, TokenScales } from './theme';
import type { FullTokens, ScalesOf, ShortTokens } from './tokens';
import type { PlainCss } from './vocabulary';

// The `in out` marks spare TypeScript from working out variance over all of CSS, which never ends.

/** Mirrors a declaration for right-to-left text. */
export type Flip = (property: string, value: string) => [property: string, value: string];

/** A method's parameter is compared both ways, so a util may take any type. */
interface UtilHolder {
  util(value: unknown): object;
}

export interface SystemConfig {
  readonly tokens?: TokenScales;
  /** Named conditions: media queries, or whole `@container` and `@supports` rules. */
  readonly media?: Readonly<Record<string, string>>;
  /** Properties of your own, each a function from a value to a block. */
  readonly utils?: Readonly<Record<string, UtilHolder['util']>>;
  readonly mixins?: Readonly<Record<string, object>>;
  /** The step of `css.unit`: pixels, or a length. The default is 8. */
  readonly unit?: number | string;
  /** Starts the variable names. The default is derived from the tokens. */
  readonly prefix?: string;
  /** A cascade layer for all the system's CSS. */
  readonly layer?: string;
  /** The `flip` of `atomsheet/rtl`. */
  readonly flip?: Flip;
  /** Lets outside classes follow responsive selections: `true` gives Tailwind's `md:px-4`. */
  readonly responsiveClasses?: boolean | ((className: string, condition: string) => string);
  /** Tidies the outside classes of each result, as `twMerge` does. */
  readonly mergeClasses?: (classNames: string) => string;
}

type Group<Config, Key extends keyof SystemConfig> =
  Config extends Readonly<Record<Key, infer Members>> ? Members : Record<never, never>;

type TokensOf<Config> = Group<Config, 'tokens'>;

type RawTokens<Tokens> = {
  readonly [Scale in keyof Tokens]: { readonly [Name in keyof Tokens[Scale]]: string | number };
};

/** An animation's name, as a value or inside a template string. */
export interface Keyframes {
  readonly name: string;
  toString(): string;
}

type Properties<Tokens, Utils> = {
  [Name in keyof PlainCss['properties'] | keyof Utils]?: Name extends keyof Utils
    ? Utils[Name] extends (value: infer Value) => unknown
      ? unknown extends Value
        ? string | number | boolean
        : Value
      : never
    : | PlainCss['properties'][Name & keyof PlainCss['properties']]
      | ShortTokens<Tokens, ScalesOf<Name>>
      | FullTokens<Tokens>
      | (Name extends 'animation' | 'animationName' ? Keyframes : never);
};

interface SystemWords<in out Config> {
  properties: Properties<TokensOf<Config>, Group<Config, 'utils'>>;
  conditions: keyof Group<Config, 'media'> & string;
  custom: FullTokens<TokensOf<Config>> | Keyframes;
}

/** The vocabulary of a configuration. With `undefined`, that of no system. */
export type WordsOf<Config> = Config extends object ? SystemWords<Config> : PlainCss;

type BuiltInMixin = 'visuallyHidden' | 'truncate' | 'resetButton' | 'resetList' | 'resetInput';

/** The `css` argument of a factory in a system. */
interface SystemHelpers<in out Config> extends Helpers {
  /** The theme's values. A factory that reads them runs once for each theme. */
  readonly tokens: RawTokens<TokensOf<Config>>;
  readonly scheme: ColorScheme;
  readonly contrast: ContrastLevel;
  /** Multiples of the system's unit, with spaces between them. */
  unit(...multiples: number[]): string;
  /** A mixin to spread into a block, with `block` merged in. */
  mixin(
    name: BuiltInMixin | keyof Group<Config, 'mixins'>,
    block?: Block<WordsOf<Config>>,
  ): Record<never, never>;
}

export type HelpersOf<Config> = Config extends object ? SystemHelpers<Config> : Helpers;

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

type Hints<Config> = ElementHints<WordsOf<Config>> | object;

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
    options?: { /** The name by which themes know the sheet. */ name?: string },
  ): SystemSheet<InferShape<Elements, WordsOf<Config>>, Config>;
}

type PartialSheet<Config> = Record<string, Block<WordsOf<Config>> | string>;

interface ThemeOptions<Config, Tokens = TokensOf<Config>> {
  scheme?: ColorScheme;
  contrast?: ContrastLevel;
  tokens?: [keyof Tokens] extends [never]
    ? Record<string, never>
    : { [Scale in keyof Tokens]?: { [Name in keyof Tokens[Scale]]?: string | number } };
  /** Changes to named sheets and components. */
  components?: Record<
    string,
    {
      styles?: PartialSheet<Config> | ((css: HelpersOf<Config>) => PartialSheet<Config>);
      defaultProps?: object;
    }
  >;
  extends?: Theme<RawTokens<Tokens>>;
}

export interface CreateTheme<in out Config> {
  (name: string, options?: ThemeOptions<Config>): Theme<RawTokens<TokensOf<Config>>>;
}

type Frames<Config> = Record<string, Block<WordsOf<Config>> | undefined>;

export interface CreateKeyframes<in out Config> {
  <Steps extends Hints<Config>>(
    frames: Checked<
      Steps,
      { [Step in keyof Steps]: CheckedBlock<Steps[Step], SheetShape, WordsOf<Config>, 'nested'> }
    >,
  ): Keyframes;
}

/** Global styles, made by `createThemeStyles`. */
export interface ThemeStyles {
  /** Adds the styles to an engine, and gives the function that removes them. */
  apply(engine: Engine, options?: RenderOptions): () => void;
}

interface Definitions<in out Config> {
  '@font-face': FontFaceMap;
  '@import': ImportList;
  '@keyframes': Record<string, Frames<Config>>;
  '@variables': Record<string, CustomValue<WordsOf<Config>>>;
  '@property': Record<
    string,
    { syntax?: string; inherits?: boolean; initialValue?: string | number }
  >;
}

type CheckedGlobals<Styles, Config> = {
  [Key in keyof Styles]: Key extends keyof Definitions<Config>
    ? Definitions<Config>[Key]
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

/** The functions that know a design system's tokens, conditions and utils. */
export interface System<in out Config> {
  readonly createComponentStyles: CreateSystemSheet<Config>;
  readonly createTheme: CreateTheme<Config>;
  readonly createThemeStyles: CreateThemeStyles<Config>;
  readonly keyframes: CreateKeyframes<Config>;
}

export type CreateSystem = <const Config extends SystemConfig = Record<never, never>>(
  config?: Config & SystemConfig & Record<Exclude<keyof Config, keyof SystemConfig>, never>,
) => System<Config>;

/** A style block, for annotating one that is shared. `Block<typeof system>` knows a system's words. */
export type SharedBlock<Of = undefined> = Block<
  WordsOf<Of extends System<infer Config> ? Config : undefined>
>;

export type { CSS, CSSProperties, PropertyValue, ScaleValue } from './css';
export type { ComponentProps, VariantProps } from './variants';

// Declaration files need these names for a user's exported configuration and components.
export type {
  Config,
  Declarations,
  Nested,
  PropertyMark,
  Queries,
  ScaleMark,
  Style,
  ThemeToken,
  Token,
  UtilDeclarations,
} from './css';
export type { ComponentConfig, CssComponent, FontFace, Stitches, ThemeTokens } from './stitches';
export type { Checked, Composable, ResponsiveProps, Traits, TypeOf, VariantsOf } from './variants';

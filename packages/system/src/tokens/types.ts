/** The scales in which a property looks up a bare `$name`. It mirrors `scales.ts`. */
// prettier-ignore
export type ScalesOf<Property> =
  Property extends 'color' | `${string}Color` | 'background' | 'backgroundImage' | 'fill' | 'stroke' | 'caret' | 'textDecoration' ? 'colors' :
  Property extends `${string}Radius` ? 'radii' :
  Property extends `${Line}${string}Width` | 'strokeWidth' ? 'borderWidths' :
  Property extends `${Line}${string}Style` ? 'borderStyles' :
  Property extends Spacing ? 'space' :
  Property extends `${Line}${string}` ? 'colors' | 'borderWidths' | 'borderStyles' :
  Property extends Sizing ? 'sizes' :
  Property extends `${string}Shadow` ? 'shadows' | 'colors' :
  Property extends `${'transition' | 'animation'}${string}` ? 'transitions' | 'durations' | 'easings' :
  Property extends keyof OwnScales ? OwnScales[Property] :
  never;

type Line = 'border' | 'outline' | 'columnRule';

// prettier-ignore
type Spacing =
  | `${'margin' | 'padding' | 'inset' | 'scrollMargin' | 'scrollPadding'}${string}`
  | 'gap' | `${string}Gap` | 'top' | 'right' | 'bottom' | 'left'
  | 'translate' | 'transform' | 'textIndent' | 'borderSpacing' | 'outlineOffset';

type Size = 'width' | 'height' | 'inlineSize' | 'blockSize';

type Sizing =
  | Size
  | `${'min' | 'max'}${Capitalize<Size>}`
  | 'flexBasis'
  | `grid${'Template' | 'Auto'}${'Columns' | 'Rows'}`;

interface OwnScales {
  fontFamily: 'fonts';
  fontSize: 'fontSizes';
  fontWeight: 'fontWeights';
  lineHeight: 'lineHeights';
  letterSpacing: 'letterSpacings';
  zIndex: 'zIndices';
  opacity: 'opacities';
}

type Name = string | number;

type Signed<Scale, Token extends string> = Scale extends
  'space' | 'sizes' | 'letterSpacings' | 'zIndices'
  ? Token | `-${Token}`
  : Token;

/** `$name` for each token of some scales. */
export type ShortTokens<Tokens, Scale> = Scale extends keyof Tokens
  ? Signed<Scale, `$${keyof Tokens[Scale] & Name}`>
  : never;

/** `$scale$name` for every token. */
export type FullTokens<Tokens, Scale = keyof Tokens> = Scale extends keyof Tokens & Name
  ? Signed<Scale, `$${Scale}$${keyof Tokens[Scale] & Name}`>
  : never;

const SIDES = ['', 'Top', 'Right', 'Bottom', 'Left'] as const;
const FLOWS = ['Block', 'BlockStart', 'BlockEnd', 'Inline', 'InlineStart', 'InlineEnd'] as const;
const CORNERS = ['', 'TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

function join<const Head extends string, const Tail extends string>(
  heads: readonly Head[],
  tails: readonly Tail[],
): `${Head}${Tail}`[] {
  return heads.flatMap((head) => tails.map((tail) => `${head}${tail}` as const));
}

const BORDERS = join(['border'], SIDES);

const PROPERTIES = {
  space: [
    ...(['gap', 'gridGap', 'top', 'right', 'bottom', 'left'] as const),
    ...join(['column', 'row', 'gridColumn', 'gridRow'], ['Gap']),
    ...join(['inset'], ['', ...FLOWS]),
    ...join(['margin', 'padding'], [...SIDES, ...FLOWS]),
    ...join(['scrollMargin', 'scrollPadding'], [...SIDES, ...FLOWS, 'X', 'Y']),
  ],
  colors: [
    ...(['color', 'fill', 'stroke', 'outline', 'background', 'backgroundImage'] as const),
    ...join(['border'], [...SIDES, ...FLOWS, 'Image']),
    ...join(
      [...BORDERS, 'background', 'caret', 'columnRule', 'outline', 'textDecoration'],
      ['Color'],
    ),
  ],
  sizes: [
    ...(['width', 'height', 'blockSize', 'inlineSize', 'flexBasis'] as const),
    ...join(['min', 'max'], ['Width', 'Height', 'BlockSize', 'InlineSize']),
    ...join(['gridTemplate'], ['Columns', 'Rows']),
  ],
  borderWidths: join(BORDERS, ['Width']),
  borderStyles: join(BORDERS, ['Style']),
  radii: join(join(['border'], CORNERS), ['Radius']),
  shadows: join(['box', 'text'], ['Shadow']),
  fonts: ['fontFamily'] as const,
  fontSizes: ['fontSize'] as const,
  fontWeights: ['fontWeight'] as const,
  lineHeights: ['lineHeight'] as const,
  letterSpacings: ['letterSpacing'] as const,
  transitions: ['transition'] as const,
  zIndices: ['zIndex'] as const,
};

type Properties = typeof PROPERTIES;

export type DefaultScale = keyof Properties;

export type DefaultThemeMap = { [Scale in DefaultScale as Properties[Scale][number]]: Scale };

/** The scale in which each property looks up a bare `$token`. */
export const defaultThemeMap = Object.fromEntries(
  Object.entries(PROPERTIES).flatMap(([scale, names]) => names.map((name) => [name, scale])),
) as DefaultThemeMap;

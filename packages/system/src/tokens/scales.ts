/** The scales in which a bare `$name` is looked up, in order, by hyphenated property name. */
const SCALES: readonly (readonly [property: RegExp, scales: readonly string[]])[] = [
  [/(?:^|-)color$|^(?:background|background-image|fill|stroke|caret|text-decoration)$/, ['colors']],
  [/radius$/, ['radii']],
  [/^(?:border|outline|column-rule).*-width$|^stroke-width$/, ['borderWidths']],
  [/^(?:border|outline|column-rule).*-style$/, ['borderStyles']],
  [
    /^(?:margin|padding|inset|scroll-margin|scroll-padding)|gap$|^(?:top|right|bottom|left|translate|text-indent|border-spacing|outline-offset)$/,
    ['space'],
  ],
  [/^(?:border|outline|column-rule)/, ['colors', 'borderWidths', 'borderStyles']],
  [/^(?:m(?:in|ax)-)?(?:width|height|(?:inline|block)-size)$|^flex-basis$/, ['sizes']],
  [/^grid-(?:template|auto)-(?:columns|rows)$/, ['sizes']],
  [/^transform$/, ['space']],
  [/^font-family$/, ['fonts']],
  [/^font-size$/, ['fontSizes']],
  [/^font-weight$/, ['fontWeights']],
  [/^line-height$/, ['lineHeights']],
  [/^letter-spacing$/, ['letterSpacings']],
  [/-shadow$/, ['shadows', 'colors']],
  [/^(?:transition|animation)/, ['transitions', 'durations', 'easings']],
  [/^z-index$/, ['zIndices']],
  [/^opacity$/, ['opacities']],
];

export function scalesOf(property: string): readonly string[] {
  return SCALES.find(([pattern]) => pattern.test(property))?.[1] ?? [];
}

/** Whether a number in the scale means pixels. */
export function isLengthScale(scale: string): boolean {
  return /^(?:space|sizes|radii|fontSizes|borderWidths|letterSpacings)$/.test(scale);
}

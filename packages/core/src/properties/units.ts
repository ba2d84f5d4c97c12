// A property that takes neither a number nor a length may match or not: both forms are invalid.
const BARE_NUMBER =
  /^--|^stroke|^(-\w+-)?columns|(border|box)-image|mask-border|grid-(area|row|column)(?!-gap)|\b(animation|flex|line-height|tab-size|order|count|ratio|opacity|grow|shrink|adjust|weight|chars|lines|letter|depth|orphans|widows|scale|threshold|group|clamp|index|zoom)$/;

/** Whether a number stands as written in this property. In any other it is a length in pixels. */
export function takesBareNumber(property: string): boolean {
  return BARE_NUMBER.test(property);
}

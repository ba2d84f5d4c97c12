/**
 * The properties in which a number stands as written. In any other it is a length in pixels. One
 * that takes neither may match or not: both forms are invalid.
 */
export const BARE_NUMBER =
  /^--|^stroke|^(-\w+-)?columns|(border|box)-image|mask-border|grid-(area|row|column)(?!-gap)|\b(animation|flex|line-height|tab-size|order|count|ratio|opacity|grow|shrink|adjust|weight|chars|lines|letter|depth|orphans|widows|scale|threshold|group|clamp|index|zoom)$/;

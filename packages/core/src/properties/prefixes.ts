// Declarations that Safari 17 or Chrome 117, or a later release, reads only with `-webkit-`.
// `text-decoration` needs it only with several values. Properties whose prefixed form takes other
// values (`mask-composite`, `line-clamp`, `ruby-position`) are left to the author.
const NEEDS_WEBKIT =
  /^(backdrop-filter|background-clip:text|box-decoration-break|initial-letter:|mask(:|-(clip|image|origin|position|repeat|size))|(print-color|text-size)-adjust|text-decoration:.* [^!]|user-select)/i;

/** The text of a declaration, after the prefixed form of it that some browsers still need. */
export function prefixed(property: string, value: string): string {
  const declaration = `${property}:${value}`;
  return NEEDS_WEBKIT.test(declaration) ? `-webkit-${declaration};${declaration}` : declaration;
}

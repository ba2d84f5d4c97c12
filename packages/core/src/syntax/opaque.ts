/** A pattern that matches quoted strings and `url()` first, so that a rewrite can pass them by. */
export function outsideText(pattern: string): RegExp {
  const opaque = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\((?:\\.|[^"'()\\])*\)/;
  return new RegExp(`${opaque.source}|${pattern}`, 'gis');
}

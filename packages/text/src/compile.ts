import { OPAQUE, parseText, readTopLevel, withoutLineComments } from './read';
import { holeFor, type Template } from './template';

const STATEMENT = /* @__PURE__ */ new RegExp(`((?:${OPAQUE.source}|[^;{}])*)([;{}]|$)`, 'gi');

/** A hole at the start of a statement that is not the start of a property's name. */
const LEADING_HOLE = /((?:\s|\/\*[^]*?\*\/)*)\x7f(\d{4})\x7f(?=\s(?!\s*:)|[\x7f/]|$)/gy;

/** Makes an at-rule, of the same length, of each hole that stands where a declaration could. */
function markBlocks(text: string): string {
  return text.replace(STATEMENT, (whole, statement: string, end: string) =>
    end === '{' ? whole : statement.replace(LEADING_HOLE, '$1@$2;') + end,
  );
}

/** The text of a template literal, with a hole for each interpolation. */
export function joinPieces(pieces: readonly string[]): string {
  return pieces.map((piece, index) => (index ? holeFor(index - 1) : '') + piece).join('');
}

export function compileTemplate(text: string): Template {
  return readTopLevel(parseText(markBlocks(withoutLineComments(text))).nodes);
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/**
 * Reads the raw text of a template literal. JavaScript's own escapes hold, but for those that CSS
 * has a use for: `\f101` is a code point, whether it is written with one backslash or two.
 */
export function cook(raw: string): string {
  return raw.replace(
    /\\(?:([\\`$])|([nrt])|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,5})\})/g,
    (_, same?: string, control?: string, ...codes: string[]) =>
      same ?? CONTROLS[control!] ?? String.fromCodePoint(parseInt(codes[0] ?? codes[1]!, 16)),
  );
}

import { OPAQUE, parseText, readNodes, withoutLineComments } from './read';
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
  return readNodes(parseText(markBlocks(withoutLineComments(text))).nodes);
}

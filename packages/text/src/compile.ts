import { MAX_HOLES, MAX_TEXT_LENGTH } from './limits';
import { parseText } from './nodes';
import { TextError } from './position';
import { readNodes } from './read';
import { checkText } from './scan';
import { HOLE_LENGTH, holeFor, type Template } from './template';

/** The text of a template literal, with a hole for each interpolation. */
export function joinPieces(pieces: readonly string[]): string {
  return pieces.map((piece, index) => (index ? holeFor(index - 1) : '') + piece).join('');
}

/** Reads the pieces of a template literal. The offset of a mistake is one in their joined text. */
export function compileTemplate(pieces: readonly string[]): Template {
  if (pieces.length - 1 > MAX_HOLES) {
    throw new TextError(`Use at most ${MAX_HOLES} interpolations. Split the template.`, 0);
  }
  let offset = 0;
  for (const piece of pieces) {
    checkText(piece, offset);
    offset += piece.length + HOLE_LENGTH;
  }
  return readNodes(parseText(joinPieces(pieces)));
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/**
 * Reads the raw text of a template literal. JavaScript's own escapes hold, but for those that CSS
 * has a use for: `\f101` is a code point, whether it is written with one backslash or two.
 */
export function cook(raw: string): string {
  // Such a text is refused as it is.
  if (raw.length > MAX_TEXT_LENGTH) return raw;
  return raw.replace(
    /\\(?:([\\`$])|([nrt])|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,5})\})/g,
    (_, same?: string, control?: string, ...codes: string[]) =>
      same ?? CONTROLS[control!] ?? String.fromCodePoint(parseInt(codes[0] ?? codes[1]!, 16)),
  );
}

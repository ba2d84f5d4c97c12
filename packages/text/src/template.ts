/** Parsed CSS text whose interpolations are still open. It is plain JSON, so a build can inline it. */
export type Template = readonly Statement[];

export type Statement =
  /** A declaration, or an at-rule with no body. */
  | readonly [key: string, value: string]
  /** A selector or an at-rule, and its body. */
  | readonly [key: string, body: Template]
  /** The index of an interpolated block. */
  | number;

/** The delete character, which no CSS holds. It is ASCII, so it survives a page's wrong encoding. */
export const HOLE_MARK = '\x7f';

/** Two marks, with four digits between them. */
export const HOLE_LENGTH = 6;

/** What stands for an interpolation in text. */
export function holeFor(index: number): string {
  return HOLE_MARK + String(index).padStart(4, '0') + HOLE_MARK;
}

/** The index of the hole that starts a text, if one does. */
export function leadingHole(text: string): number | undefined {
  return text[0] === HOLE_MARK ? Number(text.slice(1, HOLE_LENGTH - 1)) : undefined;
}

export function replaceHoles(text: string, replace: (index: number) => string): string {
  return text
    .split(HOLE_MARK)
    .map((part, position) => (position % 2 ? replace(Number(part)) : part))
    .join('');
}

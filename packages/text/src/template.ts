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

/** What stands for an interpolation in text. */
export function holeFor(index: number): string {
  return HOLE_MARK + String(index).padStart(4, '0') + HOLE_MARK;
}

export const HOLE = /\x7f\d{4}\x7f/g;

export function indexOfHole(hole: string): number {
  return Number(hole.slice(1, 5));
}

/** The key of an object block for a property as CSS spells it. A util's own spelling stays. */
export function keyOfProperty(name: string): string {
  if (/^(?:--|\$\$|[a-z][a-zA-Z\d]*$)/.test(name)) return name;
  return name.toLowerCase().replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

import { refuse } from '../error';
import type { SheetShape } from '../model/shape';
import type { ResolvableSheet } from '../resolver/resolvable';
import type { Surroundings } from './theme';

interface UnknownShape extends SheetShape {
  elements: Record<string, string>;
}

declare const shape: unique symbol;

/** The styles of a component, made by `createComponentStyles`. A bare `Sheet` is any sheet. */
export interface Sheet<out Shape extends SheetShape = UnknownShape> {
  /** Exists only in the types. */
  readonly [shape]: Shape;
}

export type ShapeOf<Source> = Source extends Sheet<infer Shape> ? Shape : never;

/** The `css` argument of a sheet's factory. */
export interface Helpers {
  /** Reads a custom property, with fallbacks for when it is not set. */
  var(name: string, ...fallbacks: (string | number)[]): string;
}

export interface SheetOptions {
  /** With `'written'`, the sheet behaves as one CSS file: of two rules that tie, the later wins. */
  order?: 'written' | undefined;
}

/** Makes a sheet of some system, for a front end that has only a factory. */
export type CreateSheet = (
  factory: ((css: Helpers) => unknown) | object,
  options?: SheetOptions & { name?: string },
) => SheetSource;

/** What a `Sheet` is at run time. The engine asks it for a model, and never sees how that is made. */
export interface SheetSource {
  parse(surroundings?: Surroundings): ResolvableSheet;
  /** The name by which themes know it. */
  readonly name?: string;
  /** Makes another sheet of its system, if it has one. */
  readonly createSibling?: CreateSheet;
  /** Whether its rules may differ from theme to theme. */
  isThemed?(): boolean;
}

/** Gives a source the shape that the types inferred for it, which has no value at run time. */
export function toSheet<Shape extends SheetShape, Source extends SheetSource = SheetSource>(
  source: Source,
): Source & Sheet<Shape> {
  return source as Source & Sheet<Shape>;
}

export function sourceOf(sheet: Sheet): SheetSource {
  const source = sheet as Sheet & SheetSource;
  if (!source?.parse) {
    refuse('sheet', sheet, [], 'Pass what createComponentStyles() returns.');
  }
  return source;
}

import type { Data } from '@atomsheet/core/common';

/** The name of an element that holds rules of no class. A large file needs several. */
export function sharedElement(index: number): string {
  return `shared rules ${index}`;
}

/** No class can have a space in its name. */
export function isSharedElement(name: string): boolean {
  return name.includes(' ');
}

/** A declaration in a definition, or a block in one, such as a keyframe. */
export type DefinitionItem =
  | { readonly name: string; readonly value: string }
  | { readonly head: string; readonly items: readonly DefinitionItem[] };

/** An at-rule that defines something, such as `@font-face`. */
export interface FileDefinition {
  readonly conditions: readonly string[];
  readonly head: string;
  /** The name of local keyframes, which the head leaves out. */
  readonly animation?: string | undefined;
  /** Whether it holds properties, which may use a system's words, or else descriptors. */
  readonly holdsProperties: boolean;
  /** A statement has none. */
  readonly items?: readonly DefinitionItem[] | undefined;
}

/** One class that an element composes from another file. */
export interface Borrowing {
  readonly element: string;
  /** The index of that file among the imports. */
  readonly from: number;
  readonly name: string;
}

/** What a `.sheet.css` file says that elements cannot. */
export interface FileExtras {
  readonly definitions: readonly FileDefinition[];
  readonly borrowings: readonly Borrowing[];
  /** Global classes that the file refers to. Each is an element that gives its own name. */
  readonly outside: readonly string[];
}

/** A `.sheet.css` file as its generated module holds it. */
export interface FileData {
  readonly elements: Readonly<Record<string, Data>>;
  readonly name?: string | undefined;
  readonly order?: 'written' | undefined;
  readonly extras?: FileExtras | undefined;
}

import type { Entry } from '@atomsheet/core/common';
import type { Source } from '@atomsheet/core/parser';
import type { FileDefinition } from '../file-data';
import type { AtRuleNode } from '../nodes';
import type { Asset } from './assets';
import type { FileBudget } from './budget';
import type { FileSettings } from './settings';

/** Declarations that stand together, for one complex selector. */
export interface Piece {
  readonly offset: number;
  /** The number of its outermost style rule. */
  readonly rule: number;
  /** The number of its run of declarations. The pieces of a selector list share it. */
  readonly position: number;
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[];
  readonly selector: Source;
  /** In `@scope`, the selector is the root. These are its limit, and the heads on the way from it. */
  readonly scoped?: { readonly limit: Source; readonly heads: readonly Source[] } | undefined;
  /** Declarations, `@class` and `@defaults`, as an object has them. */
  readonly entries: readonly Entry[];
}

/** One class that another composes. */
export interface Composition {
  readonly element: string;
  readonly name: string;
  /** Where the class is from: this file, the page, or the file at a path. */
  readonly origin: 'local' | 'global' | { readonly path: string };
  readonly offset: number;
}

export interface FileWarning {
  readonly message: string;
  readonly offset: number;
}

/** What is found in a file, in its order. */
export interface FileContents {
  readonly settings: FileSettings;
  readonly budget: FileBudget;
  readonly pieces: Piece[];
  readonly definitions: FileDefinition[];
  readonly compositions: Composition[];
  /** Full names, by their first mention. */
  readonly layers: Set<string>;
  readonly assets: Asset[];
  /** The names of its local keyframes, which a value may use before they are defined. */
  readonly localAnimations: ReadonlySet<string>;
  readonly localKeyframes: ReadonlyMap<AtRuleNode, string>;
  readonly warnings: FileWarning[];
}

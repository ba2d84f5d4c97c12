import { lineAndColumn } from '@atomsheet/text/internal';
import type { CallExpression, JSXElement, Node, Program } from '@babel/types';
import { SHEET_FILE } from '../../sheet-module';
import { bare, parentNodeOf } from './nodes';

/** A name that some scope declares. */
export interface Binding {
  readonly name: string;
  readonly module: Module;
  readonly isTopLevel: boolean;
  /** A declarator, a function, a class, a parameter, or the value of `export default`. */
  readonly node: Node;
  /** The keys that lead to it from a destructured value. A rest or a default has `undefined` among them. */
  readonly path: readonly (string | undefined)[];
  readonly from?: Import | undefined;
  readonly references: Node[];
  /** Whether TypeScript merges a later declaration into it. */
  isMerged?: boolean;
}

export interface Import {
  readonly source: string;
  /** `*` for the whole module. */
  readonly name: string;
}

/** Where an import leads. */
export type Target =
  | { readonly kind: 'module'; readonly module: Module }
  /** An entry point of Atomsheet. */
  | { readonly kind: 'entry'; readonly name: string }
  /** Code that has no styles of ours, and that is run only as a whole. */
  | { readonly kind: 'package'; readonly file: string; readonly hasBrowserForm?: boolean }
  /** An asset, or what only the bundler can resolve. */
  | { readonly kind: 'unknown'; readonly file?: string | undefined };

/** A source file, as far as the compiler looks into it. */
export interface Module {
  readonly file: string;
  /** The path for messages. */
  readonly shown: string;
  /** What the bundler gets for the file. */
  readonly source: string;
  /** What was parsed. For a Vue file it goes on past the source, with a stand-in for the template. */
  readonly script: string;
  /** Why the compiler may not change it. */
  barrier: string | undefined;
  /** Missing if only its imports could be read. */
  readonly program: Program | undefined;
  readonly bindings: Map<string, Binding>;
  /** The binding that each identifier refers to. A global has none. */
  readonly bindingOf: Map<Node, Binding>;
  readonly exports: Map<string, Binding | Import>;
  /** The sources of `export *`. */
  readonly stars: string[];
  /** The sources of its static imports, in order. */
  readonly sources: string[];
  /** Those of `import()` and `require()`. */
  readonly lateSources: string[];
  readonly targets: Map<string, Target>;
  readonly calls: CallExpression[];
  readonly elements: JSXElement[];
  /** Each property, member and attribute that is named `css`. */
  readonly cssNodes: Node[];
  /** The offsets of the syntax that Node cannot run: types, JSX and `import.meta`. */
  readonly dialectOffsets: number[];
}

/** The value that a declarator gives to a name, unless it is destructured. */
export function initialValueOf({ node, path, from }: Binding): Node | undefined {
  if (from || path.length) return undefined;
  if (node.type === 'VariableDeclarator') return node.init ? bare(node.init) : undefined;
  return node.type === 'Identifier' && parentNodeOf(node)?.type !== 'ExportDefaultDeclaration'
    ? undefined
    : bare(node);
}

/** The file, line and column of a node. */
export function placeOfNode({ shown, source, file }: Module, node: Node): string {
  const isGenerated = node.start! >= source.length || SHEET_FILE.test(file);
  return isGenerated ? shown : `${shown}:${lineAndColumn(source, node.start!)}`;
}

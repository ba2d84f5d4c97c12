import { sharedByCopies } from '../copies';
import type { Rule } from '../model/declaration';

function createNames(): Set<string> {
  // One server can hold several apps, each with a file and a copy of its own.
  return globalThis.document ? sharedByCopies('extracted', () => new Set<string>()) : new Set();
}

/**
 * The names of the rules and global blocks that the document has from a CSS file. A shadow root or
 * an iframe does not see that file.
 */
export const extractedNames = /* @__PURE__ */ createNames();

/**
 * What a compiled app adds, to put the rules that its file lacks into that file's style sheet. They
 * then stand where the others do, and a policy such as `style-src 'self'` lets them in.
 */
export const extractedFile: {
  findElement?(css: string): HTMLStyleElement | undefined;
  /** Writes an engine's blocks of global styles that have no element, and tells whether it could. */
  holdGlobals?(blocks: readonly (Rule & { element?: Element })[]): boolean;
} = {};

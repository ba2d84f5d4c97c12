import { sharedByCopies } from '../copies';

function createNames(): Set<string> {
  // One server can hold several apps, each with a file and a copy of its own.
  return globalThis.document ? sharedByCopies('extracted', () => new Set<string>()) : new Set();
}

/**
 * The names of the rules and global blocks that the document has from a CSS file. A shadow root or
 * an iframe does not see that file.
 */
export const extractedNames = /* @__PURE__ */ createNames();

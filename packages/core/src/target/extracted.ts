/** The names of the rules and global blocks that the document has from a CSS file. */
export const extractedNames = /* @__PURE__ */ new Set<string>();

/** The file is the document's. A shadow root or an iframe needs every rule. */
export function isExtracted(name: string | undefined, container: unknown): boolean {
  return container === globalThis.document && extractedNames.has(name!);
}

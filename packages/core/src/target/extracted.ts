/** The names of the rules and global blocks that the document has from a CSS file. A shadow
 * root or an iframe does not see that file. */
export const extractedNames = /* @__PURE__ */ new Set<string>();

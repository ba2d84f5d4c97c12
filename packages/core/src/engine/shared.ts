import type { Rule } from '../parser/model';

/**
 * Rules that were made outside any component, and so belong to no request. Only the Stitches entry
 * makes them. Every engine can merge their classes.
 */
export const sharedRules = /* @__PURE__ */ new Map<string, Rule>();

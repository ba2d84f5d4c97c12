import { cached } from '../data';

interface Definition {
  css: string;
  revision: number;
}

const definitions = /* @__PURE__ */ new Map<string, Definition>();

/**
 * For hot reload. The root's tokens apply with no class, so an edit leaves two rules on the page,
 * and the later one wins. After an undo, the page would already have the right rule and not take it
 * again. This gives a comment that makes each new definition of `id` a new rule.
 */
export function revisionMark(id: string, css: string): string {
  if (!globalThis.document) return '';
  const definition = cached(definitions, id, () => ({ css, revision: 0 }));
  if (definition.css !== css) {
    definition.css = css;
    definition.revision++;
  }
  return definition.revision ? `/*${definition.revision}*/` : '';
}

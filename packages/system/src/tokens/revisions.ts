import { cached } from '@atomsheet/core/common';

interface Definition {
  content: string;
  revision: number;
}

const definitions = /* @__PURE__ */ new Map<string, Definition>();

/**
 * For hot reload. The root's tokens apply with no class, so an edit leaves two rules on the page,
 * and the later one wins. After an undo, the page would already have the right rule and not take it
 * again. This gives a comment that makes each new definition of `id` a new rule.
 */
export function revisionMark(id: string, content: string): string {
  if (!globalThis.document) return '';
  const definition = cached(definitions, id, () => ({ content, revision: 0 }));
  if (definition.content !== content) {
    definition.content = content;
    definition.revision++;
  }
  return definition.revision ? `/*${definition.revision}*/` : '';
}

import type { Engine } from '@atomsheet/core';
import { GLOBAL_ATTRIBUTE, stateOf, STYLE_ATTRIBUTE } from '@atomsheet/core/internal';

function escapeAttribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML for every rule that an engine has rendered. It belongs in the document's head. */
export function renderStyleTags(engine: Engine): string {
  const { globals, store, nonce } = stateOf(engine);
  const tag = (attribute: string, css: string): string =>
    `<style ${attribute}${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${css}</style>`;

  return (
    globals.map(({ name, css }) => tag(`${GLOBAL_ATTRIBUTE}="${name}"`, css)).join('') +
    tag(STYLE_ATTRIBUTE, [...store.rules.values()].map((rule) => rule.css).join('\n'))
  );
}

import type { Engine } from '@atomsheet/core';
import { STYLE_ATTRIBUTE } from '@atomsheet/core/internal';

function escapeAttribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML for every rule that an engine has rendered. It belongs in the document's head. */
export function renderStyleTags(engine: Engine): string {
  const nonce = engine.nonce ? ` nonce="${escapeAttribute(engine.nonce)}"` : '';
  return `<style ${STYLE_ATTRIBUTE}${nonce}>${engine.toCss()}</style>`;
}

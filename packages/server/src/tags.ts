import type { Engine } from '@atomsheet/core';
import { type GlobalBlock, stateOf, takeSupplied } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import {
  extractedNames,
  GLOBAL_ATTRIBUTE,
  ORDERED_ATTRIBUTE,
  STYLE_ATTRIBUTE,
  UNCLAIMED_ATTRIBUTE,
} from '@atomsheet/core/target';
import { noteGiven, stylesOf } from './unsent';

export function nonceAttributeOf(engine: Engine): string {
  const { nonce } = stateOf(engine);
  const text = nonce?.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return text ? ` nonce="${text}"` : '';
}

export function globalTag(
  engine: Engine,
  { name, css, awaitsClaim }: Rule & Partial<GlobalBlock>,
): string {
  const mark = awaitsClaim ? ` ${UNCLAIMED_ATTRIBUTE}` : '';
  return `<style ${GLOBAL_ATTRIBUTE}="${name}"${mark}${nonceAttributeOf(engine)}>${css}</style>`;
}

export function orderedTag(engine: Engine, css: string): string {
  return `<style ${ORDERED_ATTRIBUTE}${nonceAttributeOf(engine)}>${css}</style>`;
}

export function rulesTag(engine: Engine, rules: readonly Rule[]): string {
  const css = rules.map((rule) => rule.css).join('\n');
  return `<style ${STYLE_ATTRIBUTE}${nonceAttributeOf(engine)}>${css}</style>`;
}

/**
 * The HTML for every rule that an engine has rendered. It belongs in the document's head. A style
 * stream for the same engine does not send these rules again.
 */
export function renderStyleTags(engine: Engine): string {
  takeSupplied(stateOf(engine));
  const { globals, store } = stateOf(engine);
  const isNeeded = ({ name }: Rule): boolean => !extractedNames.has(name);
  const all = [...store.rules.values()];
  const { ordered, blocks, rules } = stylesOf(
    globals.filter(isNeeded),
    extractedNames.size ? all.filter(isNeeded) : all,
  );
  noteGiven(engine, [...globals], all);
  // Even an empty element hands the nonce to the client. An app with a CSS file may allow none.
  const hasTag = rules.length || !extractedNames.size || stateOf(engine).nonce;
  return (
    (ordered && orderedTag(engine, ordered)) +
    blocks.map((block) => globalTag(engine, block)).join('') +
    (hasTag ? rulesTag(engine, rules) : '')
  );
}

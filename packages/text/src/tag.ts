import { DEV, refuse } from '@atomsheet/core/common';
import { compileTemplate, cook, joinPieces } from './compile';
import { fillTemplate } from './fill';
import { lineAndColumn, withPlace } from './position';
import type { Template } from './template';
import type { Interpolation, TextBlock } from './types';

const templates = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Template>();

/** Reads CSS text into a block. */
export function css(strings: TemplateStringsArray, ...values: Interpolation[]): TextBlock {
  if (!strings?.raw) refuse('template', strings, [], DEV && 'Use it as a tag: css`…`.');

  let template = templates.get(strings);
  if (!template) {
    const pieces = strings.raw.map(cook);
    const describe = (offset: number): string =>
      `css\`\`:${lineAndColumn(offset ? joinPieces(pieces) : '', offset)}`;
    templates.set(strings, (template = withPlace(describe, () => compileTemplate(pieces))));
  }
  return fillTemplate(template, values);
}

import { MAX_DEPTH } from '@atomsheet/core/common';
import { parseBody, parseVariantKey } from '@atomsheet/core/parser';
import { parseCondition, readTokens } from '@atomsheet/core/syntax';
import { type AtRule, type ChildNode, CssSyntaxError, type Node, parse, type Root } from 'postcss';
import { checkAt, TextError } from './position';
import {
  HOLE,
  HOLE_MARK,
  indexOfHole,
  keyOfProperty,
  type Statement,
  type Template,
} from './template';

/** What can hold a `//`, a `;` or a brace without meaning it. */
export const OPAQUE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"')]*\)|\/\*[^]*?\*\/|\\./;

const LINE_COMMENT = /* @__PURE__ */ new RegExp(`${OPAQUE.source}|(//.*)`, 'gi');

export function offsetOf(node: Node): number {
  return node.source?.start?.offset ?? 0;
}

/** Turns `//` comments into spaces, so that every offset stays as it is. */
export function withoutLineComments(text: string): string {
  return text.replace(LINE_COMMENT, (match, comment?: string) =>
    comment ? ' '.repeat(match.length) : match,
  );
}

export function parseText(text: string): Root {
  try {
    // Without this option, postcss would follow a comment that names a source map.
    return parse(text, { map: { prev: false } });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const fix = 'Write "property: value;", and close every quote and bracket.';
    throw new TextError(`${error.reason}. ${fix}`, error.input?.offset ?? 0);
  }
}

const DEFINITION = /^(?:(?:-\w+-)?keyframes|font-face|property)$/;

/** The statement for an at-rule, given its body. */
export function readAtRule(node: AtRule, readBody: () => Template): Statement {
  const name = node.name.toLowerCase();
  const key = `@${name} ${node.params}`.trim();
  const offset = offsetOf(node);

  if (/^\d{4}$/.test(name)) return indexOfHole(key);
  if (name === 'class' && !node.nodes) return ['@class', node.params];
  if (name === 'defaults') {
    const pairs = (node.nodes ?? []).filter((each) => each.type !== 'comment');
    if (node.params || pairs.some((each) => each.type !== 'decl')) {
      throw new TextError('Write defaults as "@defaults { size: sm; }".', offset);
    }
    return [
      key,
      pairs.flatMap((each) => (each.type === 'decl' ? [[each.prop, each.value] as const] : [])),
    ];
  }
  if (!node.nodes || DEFINITION.test(name)) {
    throw new TextError(
      `"@${name}" cannot stand here. Use keyframes(), or the top level of createThemeStyles().`,
      offset,
    );
  }
  if (name === 'variants') {
    if (!key.includes(HOLE_MARK)) checkAt(offset, () => parseVariantKey(node.params, []));
    return [key, readBody()];
  }
  // A bare name is a condition of a system, which is not known yet.
  if (node.params) checkAt(offset, () => parseCondition(key, []));
  return [node.params ? key : `@${name === 'starting-style' ? name : node.name}`, readBody()];
}

/** Reads the top level of a template, which may be for global styles and so define things. */
export function readTopLevel(nodes: readonly ChildNode[]): Template {
  return nodes.flatMap((node): Template => {
    if (node.type !== 'atrule') return readNodes([node]);
    const name = node.name.toLowerCase().replace(/^-\w+-/, '');
    if (name === 'import' && !node.nodes) return [['@import', node.params]];
    if (!node.nodes || !DEFINITION.test(name)) return readNodes([node]);
    const body = readNodes(node.nodes);
    return [[`@${name}`, name === 'font-face' ? body : [[node.params, body]]]];
  });
}

/** Reads nodes into a template. What the parser would refuse is found here, where it has a place. */
export function readNodes(nodes: readonly ChildNode[], depth = 0): Template {
  return nodes.flatMap((node): Statement[] => {
    const offset = offsetOf(node);
    if (depth > MAX_DEPTH) throw new TextError(`Nest at most ${MAX_DEPTH} deep.`, offset);
    if (node.type === 'comment') return [];
    if (node.type === 'atrule') return [readAtRule(node, () => readNodes(node.nodes!, depth + 1))];
    if (node.type === 'rule') {
      checkAt(offset, () => readTokens(node.selector, 'selector', []));
      return [[node.selector, readNodes(node.nodes, depth + 1)]];
    }

    // Emotion's `label` only names a class.
    if (node.prop === 'label') return [];
    const value = node.value + (node.important ? ' !important' : '');
    const property = keyOfProperty(node.prop.replace(/^\$\$/, '--').replace(HOLE, 'x'));
    checkAt(offset, () => parseBody(property, [value], []));
    return [[node.prop, value]];
  });
}

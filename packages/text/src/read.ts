import { abridge } from '@atomsheet/core/common';
import { isDefinition, isStatement, readTokens } from '@atomsheet/core/syntax';
import { checkCondition, checkDeclaration, readClasses, readDefaults } from './checks';
import type { AtRuleNode, TextNode } from './nodes';
import { checkAt, TextError } from './position';
import type { Statement, Template } from './template';

/**
 * Where a statement stands. Only conditions are around the `top`, which may be that of global styles
 * and so define things. The body of a definition, or of an at-rule that we do not know, is `free`.
 */
type Place = 'top' | 'rule' | 'free';

function readAtRuleNode(node: AtRuleNode, place: Place): Statement {
  const { name, params, key, nodes, offset } = node;
  if (name === '@class') return [name, readClasses(node)];
  if (name === '@defaults') return [name, readDefaults(node)];

  if (place === 'rule' && (!nodes || isDefinition(name))) {
    throw new TextError(
      `"${name}" cannot stand in a rule. Use keyframes(), or the top level of createThemeStyles().`,
      offset,
    );
  }
  if (!nodes) {
    if (isStatement(name) || name === '@layer' || name === '@raw') return [name, params];
    throw new TextError(
      `"${abridge(name)}" is no statement of CSS. ${adviceForStatement(name)}`,
      offset,
    );
  }
  if (place === 'free' || isDefinition(name) || (name === '@raw' && place === 'top')) {
    return [key, readNodes(nodes, 'free')];
  }
  checkCondition(node);
  return [key, readNodes(nodes, name === '@variants' ? 'rule' : place)];
}

function adviceForStatement(name: string): string {
  return /^@(?:apply|extend|include|mixin)$/.test(name)
    ? 'Interpolate the block that you want: ${block}.'
    : 'Give it a block. If it is newer than Atomsheet, put "@raw" before it.';
}

/** Reads statements into a template. */
export function readNodes(nodes: readonly TextNode[], place: Place = 'top'): Template {
  return nodes.flatMap((node): Statement[] => {
    if (node.type === 'hole') return [node.index];
    if (node.type === 'at-rule') return [readAtRuleNode(node, place)];
    if (node.type === 'rule') {
      checkAt(node.offset, () => readTokens(node.selector, 'selector', []));
      return [[node.selector, readNodes(node.nodes, 'rule')]];
    }
    // Emotion's `label` only names a class.
    if (node.name.toLowerCase() === 'label' && place !== 'free') return [];
    checkDeclaration(node);
    return [[node.name, node.value]];
  });
}

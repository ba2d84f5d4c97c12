import { abridge } from '@atomsheet/core/common';
import {
  isDefinition,
  keywordOf,
  readAtRule,
  readTokens,
  type Token,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';
import { animationNameOf } from '../complete/animations';
import type { DefinitionItem } from '../file-data';
import type { AtRuleNode, TextNode } from '../nodes';
import { checkAt, TextError } from '../position';
import { isBlank, withoutComments, wordsIn } from '../scan';
import type { FileContents } from './contents';
import { checkKnownAtRule, refuseAtRule } from './refusals';
import { readFileValue } from './values';

const HOLDS_PROPERTIES = /^@(?:(?:-\w+-)?keyframes|page|position-try)$/;

function isKeyframes(node: TextNode): node is AtRuleNode {
  return node.type === 'at-rule' && node.name.endsWith('keyframes') && isDefinition(node.name);
}

/** The name in the head of keyframes: `fade`, `:local(fade)`, `:global(fade)` or `:global fade`. */
function readAnimationName({ params, offset }: AtRuleNode): { token: Token; isGlobal: boolean } {
  let words = checkAt(offset, () => readTokens(params, 'name', [])).filter(
    (token) => !isBlank(token),
  );
  if (words[0]?.text === ':') words = words.slice(1);
  const scope =
    words.length > 1 || words[0]?.children
      ? /^(global|local)\(?$/.exec(keywordOf(words[0]))?.[1]
      : undefined;
  if (scope) words = [...trim(words[0]!.children ?? []), ...words.slice(1)];
  if (words.length !== 1 || !animationNameOf(words[0])) {
    throw new TextError('Give these keyframes one name, as in "fade" or ":global(fade)".', offset);
  }
  return { token: words[0]!, isGlobal: scope === 'global' };
}

function isGlobalBlock(node: TextNode): boolean {
  return node.type === 'rule' && wordsIn(node.selector).map(keywordOf).join('') === ':global';
}

/** The names of all local keyframes. Those in a `:global` block are not among them. */
export function localAnimationsIn(nodes: readonly TextNode[]): Map<AtRuleNode, string> {
  const found = new Map<AtRuleNode, string>();
  function visit(node: TextNode): void {
    if (isKeyframes(node)) {
      const { token, isGlobal } = readAnimationName(node);
      if (!isGlobal) found.set(node, animationNameOf(token)!);
    } else if ('nodes' in node && !isGlobalBlock(node)) {
      node.nodes?.forEach(visit);
    }
  }
  nodes.forEach(visit);
  return found;
}

function readItems(nodes: readonly TextNode[], contents: FileContents): DefinitionItem[] {
  return nodes.flatMap((node): DefinitionItem | [] => {
    if (node.type === 'hole') return [];
    if (node.type === 'declaration') {
      const value = readFileValue(node, contents);
      return value === undefined ? [] : { name: node.name, value };
    }
    if (node.type === 'at-rule') checkKnownAtRule(node);
    if (node.type === 'at-rule' && !node.nodes) refuseAtRule(node);
    // The name of local keyframes comes from their text, and should not change with its layout.
    const head = tokenize(node.type === 'rule' ? node.selector : node.key)
      .map(({ type, text }) => (type === 'space' ? ' ' : text))
      .join('');
    checkAt(node.offset, () => readTokens(head, 'selector', []));
    return { head, items: readItems(node.nodes!, contents) };
  });
}

function checkFrames({ nodes = [] }: AtRuleNode): void {
  const isOffset = (token: Token): boolean =>
    /^(?:ident|number|space)$/.test(token.type) || token.text === ',';
  const wrong = nodes.find(
    (node) =>
      node.type !== 'rule' ||
      !withoutComments(node.selector) ||
      !tokenize(node.selector).every((token) => isBlank(token) || isOffset(token)) ||
      node.nodes.some(({ type }) => type !== 'declaration'),
  );
  if (wrong)
    throw new TextError(
      'Write a keyframe as "from", "to" or a percentage, with declarations.',
      wrong.offset,
    );
}

/** Adds an at-rule that defines something, or one of `@raw` that holds no rule. */
export function addDefinition(
  node: AtRuleNode,
  around: readonly string[],
  contents: FileContents,
): void {
  const { name, params, key, nodes, offset } = node;
  // A layer decides only between definitions of one name.
  const conditions = around.filter((condition) => !condition.startsWith('@layer '));
  const wrong = conditions.find((condition) => !/^@(?:media|supports|container) /.test(condition));
  if (wrong)
    throw new TextError(
      `"${name}" cannot stand in "${abridge(wrong)}". Move it to the top level.`,
      offset,
    );
  if (!nodes && name !== '@raw') throw new TextError(`Give "${name}" a block.`, offset);

  const animation = contents.localKeyframes.get(node);
  let head = name === '@raw' ? params : key;
  if (isKeyframes(node)) {
    checkFrames(node);
    head = animation === undefined ? `${name} ${readAnimationName(node).token.text}` : name;
  }
  checkAt(offset, () => readAtRule(head, []));
  contents.budget.spend(offset, { selectors: conditions.join('').length });
  const items = nodes && readItems(nodes, contents);
  contents.definitions.push({
    conditions,
    head,
    animation,
    holdsProperties: HOLDS_PROPERTIES.test(name),
    items,
  });
}

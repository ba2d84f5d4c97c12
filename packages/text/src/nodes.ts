import { abridge } from '@atomsheet/core/common';
import { checkLength, keywordOf, tokenAt, tokenize } from '@atomsheet/core/syntax';
import { type ChildNode, CssSyntaxError, parse } from 'postcss';
import { checkSemicolon } from './checks';
import { type Masked, maskText } from './mask';
import { checkAt, TextError } from './position';
import { joinTokens, splitImportance, withoutComments } from './scan';
import { HOLE_LENGTH, HOLE_MARK, leadingHole } from './template';

interface Located {
  readonly offset: number;
}

export interface DeclarationNode extends Located {
  readonly type: 'declaration';
  readonly name: string;
  readonly value: string;
}

export interface RuleNode extends Located {
  readonly type: 'rule';
  readonly selector: string;
  readonly nodes: readonly TextNode[];
}

export interface AtRuleNode extends Located {
  readonly type: 'at-rule';
  /** In lower case, with its `@`. */
  readonly name: string;
  readonly params: string;
  /** The whole head, as the key of an object. */
  readonly key: string;
  readonly nodes: readonly TextNode[] | undefined;
}

export interface HoleNode extends Located {
  readonly type: 'hole';
  readonly index: number;
}

/** A statement of CSS text, with no comments but those that a system reads. */
export type TextNode = DeclarationNode | RuleNode | AtRuleNode | HoleNode;

/** A head of one word that is none of these names a system's condition, and so keeps its case. */
const BARE_AT_RULE = /^@(?:defaults|font-face|layer|page|scope|starting-style|view-transition)$/;

/** The at-rules whose prelude is not CSS, and so is read with no tokenizer later on. */
const PLAIN_PRELUDE = /^@(?:class|variants)$/;

function isDirective(comment: string): boolean {
  return comment.includes('@noflip') && !comment.includes(HOLE_MARK);
}

function readDeclaration(text: string, colon: number, offset: number): DeclarationNode {
  checkAt(offset, () => checkLength(text.length - colon - 2, 'value', text, []));
  const [value, flag] = splitImportance(withoutComments(text.slice(colon + 1), isDirective));
  const name = withoutComments(text.slice(0, colon));
  return { type: 'declaration', name, value: value + flag, offset };
}

function readHead(head: string): Pick<AtRuleNode, 'name' | 'params' | 'key'> {
  const first = tokenAt(head, 0);
  const name = keywordOf(first);
  const rest = head.slice(first.text.length);
  // A condition's name may start with a digit, or be interpolated.
  if (!/^@[\w-]+$/.test(name) || rest[0] === HOLE_MARK)
    return { name: head, params: '', key: head };

  const params = withoutComments(
    PLAIN_PRELUDE.test(name)
      ? joinTokens(tokenize(rest).filter(({ type }) => type !== 'comment'))
      : rest,
  );
  return {
    name,
    params,
    key: params ? `${name} ${params}` : BARE_AT_RULE.test(name) ? name : head,
  };
}

function convert(node: ChildNode, masked: Masked): TextNode[] {
  const { source, mask } = masked;
  const offset = node.source!.start!.offset;
  if (node.type === 'comment') return [];

  if (node.type === 'decl') {
    let end = node.source!.end!.offset;
    // With no semicolon, the comments before the brace still belong to the value.
    if (mask[end - 1] === ';') end--;
    else while (mask[end] === ' ') end++;
    return [readDeclaration(source.slice(offset, end), mask.indexOf(':', offset) - offset, offset)];
  }
  if (node.type === 'atrule' && source[offset] === HOLE_MARK) {
    return [
      { type: 'hole', index: leadingHole(source.slice(offset, offset + HOLE_LENGTH))!, offset },
    ];
  }

  const head =
    node.type === 'rule' ? node.selector : `@${node.name}${node.raws.afterName}${node.params}`;
  checkAt(offset, () => checkLength(head.length, 'value', source.slice(offset), []));
  const text = withoutComments(source.slice(offset, offset + head.length));
  if (node.type === 'rule') checkSemicolon(text, offset);
  const nodes = node.nodes?.flatMap((each) => convert(each, masked));
  return node.type === 'rule'
    ? [{ type: 'rule', selector: text, nodes: nodes!, offset }]
    : [{ type: 'at-rule', ...readHead(text), nodes, offset }];
}

/** Reads CSS text into a tree of statements. */
export function parseText(text: string): TextNode[] {
  const masked = maskText(text);
  try {
    return parse(masked.mask).nodes.flatMap((node) => convert(node, masked));
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { offset = 0, endOffset } = error.input ?? {};
    const reason = error.reason.startsWith('Unknown word')
      ? `Unknown word ${abridge(text.slice(offset, endOffset))}`
      : error.reason;
    throw new TextError(`${reason}. Write "property: value;", and pair every brace.`, offset);
  }
}

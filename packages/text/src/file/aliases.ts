import { abridge } from '@atomsheet/core/common';
import {
  closerOf,
  keywordOf,
  print,
  readTokens,
  splitList,
  type Token,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';
import type { AtRuleNode, TextNode } from '../nodes';
import { checkAt, TextError } from '../position';
import { trimText, wordsIn } from '../scan';
import type { FileBudget } from './budget';

/** Writes out the names that `@value` and `@custom-media` give, and takes those statements out. */
export function withoutAliases(
  nodes: readonly TextNode[],
  budget: FileBudget,
): readonly TextNode[] {
  const values = new Map<string, string>();
  const queries = new Map<string, string>();
  const isAlias = (node: TextNode): node is AtRuleNode =>
    node.type === 'at-rule' && !node.nodes && /^@(?:value|custom-media)$/.test(node.name);

  function withValues(text: string, offset: number): string {
    if (!values.size) return text;
    const parts = tokenize(text).map(({ type, text: word }) => {
      const value = type === 'ident' ? values.get(word) : undefined;
      // A file's selectors have the smaller budget, and this text too is read token by token.
      budget.spend(offset, { selectors: value?.length });
      return value ?? word;
    });
    return parts.join('');
  }

  /** A query that is a whole item of the list is pasted. Elsewhere it must be able to stand in brackets. */
  function withQueries(params: string, offset: number): string {
    const queryOf = ({ text, children = [] }: Token): string | undefined => {
      const query = text === '(' ? queries.get(print(trim(children))) : undefined;
      budget.spend(offset, { selectors: query?.length });
      return query;
    };
    const write = (token: Token): string => {
      const query = queryOf(token);
      if (query === undefined) {
        return token.children
          ? token.text + token.children.map(write).join('') + closerOf(token)
          : print([token]);
      }
      const items = splitList(readTokens(query, 'query', [])).map(trim);
      if (items.some(([first]) => first?.type === 'ident' && keywordOf(first) !== 'not')) {
        throw new TextError(
          `"${abridge(query)}" has a media type, and so can only be used alone. Write this query out.`,
          offset,
        );
      }
      return `(${items.map((item) => `(${print(item)})`).join(' or ')})`;
    };
    const items = splitList(readTokens(params, 'query', [])).map(trim);
    return items
      .map((item) => (item.length === 1 && queryOf(item[0]!)) || item.map(write).join(''))
      .join(', ');
  }

  function define({ name, params, offset }: AtRuleNode): void {
    const words = wordsIn(params);
    if (name === '@value' && keywordOf(words.at(-2)) === 'from') {
      throw new TextError(
        '"@value" cannot import. Repeat the value here, or use a CSS variable or a token.',
        offset,
      );
    }
    const [first, second] = words;
    const skipped = second?.text === ':' ? params.indexOf(':') + 1 : first?.text.length;
    const text = withValues(trimText(params.slice(skipped)), offset);
    if (first?.type !== 'ident' || !text || (name !== '@value' && /^(?:true|false)$/i.test(text))) {
      throw new TextError(
        'Write "@value name: value;" or "@custom-media --name (query);".',
        offset,
      );
    }
    if (name === '@value') values.set(first.text, text);
    else
      queries.set(
        first.text,
        checkAt(offset, () => withQueries(text, offset)),
      );
  }

  function rewrite(node: TextNode): TextNode {
    const { offset } = node;
    if (node.type === 'hole') return node;
    if (node.type === 'declaration') return { ...node, value: withValues(node.value, offset) };
    if (node.type === 'rule') {
      const selector = withValues(node.selector, offset);
      return { ...node, selector, nodes: node.nodes.map(rewrite) };
    }
    let params = withValues(node.params, offset);
    if (node.name === '@media' && params)
      params = checkAt(offset, () => withQueries(params, offset));
    return {
      ...node,
      params,
      key: params ? `${node.name} ${params}` : node.key,
      nodes: node.nodes?.map(rewrite),
    };
  }

  const aliases = nodes.filter(isAlias);
  aliases.forEach(define);
  return aliases.length ? nodes.filter((node) => !isAlias(node)).map(rewrite) : nodes;
}

import { contentOf, keywordOf } from '@atomsheet/core/syntax';
import type { AtRuleNode, TextNode } from '../nodes';
import { TextError } from '../position';
import { wordsIn } from '../scan';

export interface FileSettings {
  /** The module that exports the `createComponentStyles` to use. */
  readonly system: string | undefined;
  readonly name: string | undefined;
  readonly order: 'written' | undefined;
}

export function isSetting(node: TextNode): node is AtRuleNode {
  return node.type === 'at-rule' && /^@(?:system|name|order|charset)$/.test(node.name);
}

/** Reads the statements at the top level that say how to read the rest. */
export function readFileSettings(nodes: readonly TextNode[]): FileSettings {
  const given = new Map<string, string>();
  for (const { name, params, nodes: body, offset } of nodes.filter(isSetting)) {
    const words = wordsIn(params);
    const isOrder = name === '@order';
    if (isOrder && (body || words.length !== 1 || keywordOf(words[0]) !== 'written')) {
      throw new TextError('Write "@order written;", with the semicolon, or leave it out.', offset);
    }
    if (body || !params)
      throw new TextError(`Give "${name}" one value, and end it with ";".`, offset);
    given.set(name, (words.length === 1 && contentOf(words[0])) || params);
  }
  return {
    system: given.get('@system'),
    name: given.get('@name'),
    order: given.has('@order') ? 'written' : undefined,
  };
}

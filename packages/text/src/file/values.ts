import { abridge } from '@atomsheet/core/common';
import { keywordOf, print, readTokens, type Token, trim } from '@atomsheet/core/syntax';
import { checkDeclaration } from '../checks';
import { animationNameOf, namesAnimation } from '../complete/animations';
import type { DeclarationNode } from '../nodes';
import { TextError } from '../position';
import { withAssetHoles } from './assets';
import type { FileContents } from './contents';
import { checkPlainValue } from './refusals';

/** Takes `:local()` off the name of an animation. `global()` stays until the local names are known. */
function withAnimationScopes({ value, offset }: DeclarationNode, contents: FileContents): string {
  const tokens = readTokens(value, 'value', []);
  const scopeOf = (token: Token | undefined): string | undefined =>
    /^(global|local)\($/.exec(keywordOf(token))?.[1];
  if (!tokens.some(scopeOf)) return value;

  const unwrapped = tokens.flatMap((token, index): readonly Token[] => {
    if (token.text === ':' && scopeOf(tokens[index + 1])) return [];
    if (!scopeOf(token)) return [token];
    const inside = trim(token.children!);
    const name = inside.length === 1 ? animationNameOf(inside[0]) : undefined;
    if (!name) throw new TextError(`Put one name in "${token.text})".`, offset);
    const isHidden = scopeOf(token) === 'global' && contents.localAnimations.has(name);
    return isHidden ? [token] : inside;
  });
  return print(unwrapped);
}

/** The value of a declaration as the sheet gets it. One that only old browsers read gives nothing. */
export function readFileValue(node: DeclarationNode, contents: FileContents): string | undefined {
  const { name, value, offset } = node;
  const { system, order } = contents.settings;
  if (name[0] === '*' || name[0] === '_') {
    const message = `"${abridge(name)}" is for Internet Explorer, and is left out, as browsers do. Remove it.`;
    contents.warnings.push({ message, offset });
    return;
  }
  if (name[0] === '$' && name[1] !== '$') {
    throw new TextError(
      `"${abridge(name)}" is a variable of Sass, which does not run on this file. Use a CSS variable.`,
      offset,
    );
  }
  if (!value && name.toLowerCase() === 'content')
    throw new TextError('Give "content" a value, such as "".', offset);
  checkDeclaration(node);
  if (order) checkPlainValue(node, !!system);

  const scoped = namesAnimation(name.toLowerCase()) ? withAnimationScopes(node, contents) : value;
  return withAssetHoles(scoped, offset, contents.assets);
}

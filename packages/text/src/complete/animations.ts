import { cachedWeakly } from '@atomsheet/core/common';
import type { Resolvable } from '@atomsheet/core/internal';
import type { BlockModel, Declaration } from '@atomsheet/core/model';
import {
  contentOf,
  decode,
  keywordOf,
  print,
  readTokens,
  splitDeclarations,
  splitList,
  type Token,
  trim,
} from '@atomsheet/core/syntax';

const NAMES_ANIMATION = /^(?:-\w+-)?animation(-name)?$/;

/** In the shorthand, the first keyword of each of these kinds is no name. */
const KEYWORDS = [
  /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|(?:linear|steps|cubic-bezier)\()$/,
  /^infinite$/,
  /^(?:normal|reverse|alternate(?:-reverse)?)$/,
  /^(?:none|forwards|backwards|both)$/,
  /^(?:running|paused)$/,
];

/** The name that an identifier or a string gives to keyframes. */
export function animationNameOf(token: Token | undefined): string | undefined {
  if (token?.type === 'string') return contentOf(token);
  return token?.type === 'ident' ? decode(token.text) : undefined;
}

export function namesAnimation(property: string): boolean {
  return NAMES_ANIMATION.test(property);
}

function renameIn(value: string, isShorthand: boolean, names: ReadonlyMap<string, string>): string {
  const items = splitList(readTokens(value, 'value', [])).map((tokens) => {
    const open = new Set(isShorthand ? KEYWORDS : []);
    return tokens.flatMap((token): readonly Token[] => {
      const keyword = keywordOf(token);
      if (keyword === 'global(') return trim(token.children!);
      const kind = KEYWORDS.find((each) => each.test(keyword));
      const name = kind && open.delete(kind) ? undefined : names.get(animationNameOf(token)!);
      return [name ? { type: 'ident', text: name } : token];
    });
  });
  return items.map(print).join();
}

/** Points a declaration at the local keyframes of its file, and unwraps `global(name)`. */
function withAnimations(declaration: Declaration, names: ReadonlyMap<string, string>): Declaration {
  const match = NAMES_ANIMATION.exec(declaration.property);
  if (!match) return declaration;
  const parts = splitDeclarations(declaration.text).map(
    ({ name, value, isImportant }) =>
      `${name}:${renameIn(value, !match[1], names)}${isImportant ? '!important' : ''}`,
  );
  return { ...declaration, text: parts.join(';') };
}

export function withLocalAnimations(
  element: Resolvable,
  names: ReadonlyMap<string, string>,
): Resolvable {
  const renamed = new WeakMap<Declaration, Declaration>();
  const rename = (block: BlockModel): BlockModel => ({
    ...block,
    declarations: block.declarations.map((declaration) =>
      cachedWeakly(renamed, declaration, () => withAnimations(declaration, names)),
    ),
  });
  const { select } = element;
  return {
    ...element,
    blocks: element.blocks.map(rename),
    select: select && ((selection) => select(selection).map(rename)),
  };
}

import { cachedWeakly } from '@atomsheet/core/common';
import type { Resolvable, ResolvableSheet } from '@atomsheet/core/internal';
import type { BlockModel, Declaration } from '@atomsheet/core/model';
import {
  contentOf,
  decode,
  keywordOf,
  print,
  readTokens,
  splitDeclarations,
  type Token,
  trim,
} from '@atomsheet/core/syntax';
import { wordsIn } from '../scan';

const NAMES_ANIMATION = /^(?:-\w+-)?animation(?:-name)?$/;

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

/** How to rename the keyframes in a file's declarations. */
export interface Renaming {
  readonly names: ReadonlyMap<string, string>;
  /** The variables that an animation reads, also through others. They may hold a name too. */
  readonly variables: ReadonlySet<string>;
}

export function animationVariablesOf(sheet: ResolvableSheet): Set<string> {
  const declarations = [...sheet.values()].flatMap(({ blocks }) =>
    blocks.flatMap((block) => block.declarations),
  );
  // Under '' are those that an animation reads, and under a variable those that it reads.
  const readBy = new Map<string, string[]>();
  for (const { property, text } of declarations) {
    const reader = namesAnimation(property) ? '' : property;
    if (reader && !reader.startsWith('--')) continue;
    const read = readBy.get(reader) ?? [];
    readBy.set(reader, read);
    wordsIn(text).forEach((word, index, words) => {
      if (keywordOf(words[index - 1]) === 'var(') read.push(word.text);
    });
  }

  const variables = new Set(readBy.get(''));
  for (const name of variables) readBy.get(name)?.forEach((inner) => variables.add(inner));
  return variables;
}

function renameIn(
  value: readonly Token[],
  isShorthand: boolean,
  names: Renaming['names'],
): Token[] {
  let open = new Set(isShorthand ? KEYWORDS : []);
  return value.flatMap((token): readonly Token[] => {
    const keyword = keywordOf(token);
    if (keyword === ',') open = new Set(isShorthand ? KEYWORDS : []);
    if (keyword === 'global(') return trim(token.children!);
    if (keyword === 'var(' || keyword === 'if(')
      return [{ ...token, children: renameIn(token.children!, isShorthand, names) }];
    const kind = KEYWORDS.find((each) => each.test(keyword));
    const name = kind && open.delete(kind) ? undefined : names.get(animationNameOf(token)!);
    return [name ? { type: 'ident', text: name } : token];
  });
}

/** Points a declaration at the local keyframes of its file, and unwraps `global(name)`. */
function withAnimations(declaration: Declaration, { names, variables }: Renaming): Declaration {
  const { property, text } = declaration;
  if (!namesAnimation(property) && !variables.has(property)) return declaration;
  const parts = splitDeclarations(text).map(({ name, value, isImportant }) => {
    const tokens = renameIn(readTokens(value, 'value', []), !property.endsWith('name'), names);
    return `${name}:${print(tokens) || ' '}${isImportant ? '!important' : ''}`;
  });
  return { ...declaration, text: parts.join(';') };
}

export function withLocalAnimations(element: Resolvable, renaming: Renaming): Resolvable {
  const renamed = new WeakMap<Declaration, Declaration>();
  const rename = (block: BlockModel): BlockModel => ({
    ...block,
    declarations: block.declarations.map((declaration) =>
      cachedWeakly(renamed, declaration, () => withAnimations(declaration, renaming)),
    ),
  });
  const { select } = element;
  return {
    ...element,
    blocks: element.blocks.map(rename),
    select: select && ((selection) => select(selection).map(rename)),
  };
}

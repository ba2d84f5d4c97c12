import { abridge } from '@atomsheet/core/common';
import type { Source } from '@atomsheet/core/parser';
import { decode, keywordOf, splitList, type Token, trim } from '@atomsheet/core/syntax';
import { TextError } from '../position';

/** The name in a class selector. */
export interface ClassToken extends Token {
  /** Without `:global` or `:local` it is `unmarked`, and the file as a whole decides. */
  readonly scope: 'global' | 'local' | 'unmarked';
  /** Whether its rule, and the rules nested in that one, belong to it. */
  readonly isLead?: boolean;
}

export type ClassScope = ClassToken['scope'];

export function isClassToken(token: Token | undefined): token is ClassToken {
  return !!token && 'scope' in token;
}

export function classNameOf(token: Token): string {
  return decode(token.text);
}

export function classesIn(tokens: Source): ClassToken[] {
  return tokens.flatMap((token) => (isClassToken(token) ? token : classesIn(token.children ?? [])));
}

export function joinList(branches: readonly Source[]): Token[] {
  return branches.flatMap((branch): Token[] => [{ type: 'delim', text: ',' }, ...branch]).slice(1);
}

/** A selector list with its classes marked, and the scope in which its nested rules start. */
interface MarkedList {
  readonly branches: Source[];
  readonly scope: ClassScope;
}

function markBranch(
  tokens: Source,
  outer: ClassScope,
  offset: number,
): { tokens: Source; scope: ClassScope } {
  const marked: Token[] = [];
  let scope = outer;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const next = tokens[index + 1];
    const pseudo = token.text === ':' ? keywordOf(next) : '';

    if (pseudo === 'global' || pseudo === 'local') {
      scope = pseudo;
      index++;
    } else if (pseudo === 'global(' || pseudo === 'local(') {
      const { branches } = markClasses(
        next!.children!,
        pseudo === 'global(' ? 'global' : 'local',
        offset,
      );
      if (branches.some((branch) => !branch.length)) {
        throw new TextError(`Put a selector in ":${pseudo})".`, offset);
      }
      const list: Source = [token, { type: 'function', text: 'is(', children: joinList(branches) }];
      marked.push(...(branches[1] ? list : branches[0]!));
      index++;
    } else if (pseudo === 'export' || pseudo === 'import(') {
      throw new TextError(
        'A sheet shares only classes. Share a value as a CSS variable or a token.',
        offset,
      );
    } else if (token.type === 'ident' && tokens[index - 1]?.text === '.') {
      if (/[ \t\n\r\f]/.test(classNameOf(token))) {
        throw new TextError(
          `No element can have the class "${abridge(token.text)}". Remove its space.`,
          offset,
        );
      }
      const name: ClassToken = { ...token, scope };
      marked.push(name);
    } else if (token.children && token.text !== '[') {
      marked.push({ ...token, children: markList(token.children, scope, offset) });
    } else if (token.type !== 'space' || marked.at(-1)?.type !== 'space') {
      marked.push(token);
    }
  }
  return { tokens: marked, scope };
}

function markList(list: Source, scope: ClassScope, offset: number): Token[] {
  return joinList(splitList(list).map((branch) => markBranch(branch, scope, offset).tokens));
}

/** Marks each class of a selector list with its scope, and takes `:global` and `:local` out. */
export function markClasses(list: Source, outer: ClassScope, offset: number): MarkedList {
  const marked = splitList(list).map((branch) => markBranch(branch, outer, offset));
  const { scope } = marked[0]!;
  return {
    branches: marked.map(({ tokens }) => trim(tokens)),
    scope: marked.every((each) => each.scope === scope) ? scope : outer,
  };
}

import { abridge, suggest } from '@atomsheet/core/common';
import type { Source } from '@atomsheet/core/parser';
import {
  contentOf,
  keywordOf,
  readTokens,
  splitList,
  type Token,
  trim,
} from '@atomsheet/core/syntax';
import type { DeclarationNode } from '../nodes';
import { checkAt, TextError } from '../position';
import { isBlank } from '../scan';
import { classNameOf, isClassToken } from './classes';
import type { Composition, FileContents } from './contents';
import type { Locals } from './keys';

export function isComposes({ name }: DeclarationNode): boolean {
  return /^(?:composes|compose-with)$/i.test(name);
}

function readOrigin(token: Token | undefined, offset: number): Composition['origin'] {
  if (keywordOf(token) === 'global') return 'global';
  const path = token?.type === 'string' ? contentOf(token)! : '';
  if (!/\.sheet\.css$/i.test(path)) {
    throw new TextError(
      'Compose from a quoted ".sheet.css" file: rename that one too. For a class of plain CSS, write "from global".',
      offset,
    );
  }
  return { path };
}

/** Reads `composes: a b, c from './other.sheet.css', d from global` for the selectors of its rule. */
export function addCompositions(
  { value, offset }: DeclarationNode,
  selectors: readonly Source[],
  contents: FileContents,
): void {
  const elements = selectors.map(([, name, ...rest]) =>
    isClassToken(name) && name.isLead && !rest.length ? classNameOf(name) : '',
  );
  if (!elements.length || elements.includes('')) {
    throw new TextError(
      'Put "composes" in a rule for one local class, outside any condition.',
      offset,
    );
  }

  for (const item of splitList(checkAt(offset, () => readTokens(value, 'composes', [])))) {
    const words = item.filter((token) => !isBlank(token));
    const hasOrigin = words.length > 2 && keywordOf(words.at(-2)) === 'from';
    const origin = hasOrigin ? readOrigin(words.splice(-2)[1], offset) : 'local';
    contents.budget.spend(offset, { statements: elements.length * words.length });

    for (const word of words.length ? words : [undefined]) {
      const isGlobal = keywordOf(word) === 'global(';
      const [token, extra] = isGlobal ? trim(word!.children!) : [word];
      if (token?.type !== 'ident' || extra) {
        throw new TextError('List classes with no dot, as in "composes: a b;".', offset);
      }
      const name = classNameOf(token);
      for (const element of elements) {
        contents.compositions.push({ element, name, origin: isGlobal ? 'global' : origin, offset });
      }
    }
  }
}

/** For each class that others in the file compose, directly or not: all of those others. */
export function composersOf(
  { compositions, budget }: FileContents,
  classes: ReadonlySet<string>,
): Map<string, string[]> {
  const direct = new Map<string, Composition[]>();
  for (const composition of compositions.filter(({ origin }) => origin === 'local')) {
    const { name, offset } = composition;
    if (!classes.has(name)) {
      throw new TextError(
        `This file has no class "${abridge(name)}". ${suggest(name, classes)} For a class of plain CSS, add "from global".`,
        offset,
      );
    }
    (direct.get(name) ?? direct.set(name, []).get(name)!).push(composition);
  }

  return new Map(
    [...direct.keys()].map((name) => {
      const reached = new Set([name]);
      for (const each of reached) {
        for (const { element, offset } of direct.get(each) ?? []) {
          budget.spend(offset, { statements: 1 });
          reached.add(element);
        }
      }
      return [name, [...reached].slice(1)];
    }),
  );
}

/** What is composed from outside the file, also for each class that composes the one that says so. */
export function inheritCompositions(
  { compositions, budget }: FileContents,
  { composers }: Locals,
): Composition[] {
  return compositions.flatMap((composition) => {
    if (composition.origin === 'local') return [];
    const heirs = composers.get(composition.element) ?? [];
    budget.spend(composition.offset, { statements: heirs.length });
    return [composition, ...heirs.map((element) => ({ ...composition, element }))];
  });
}

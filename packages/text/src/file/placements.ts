import { abridge } from '@atomsheet/core/common';
import type { Selector } from '@atomsheet/core/model';
import { ELEMENT_SCOPE, nestScope } from '@atomsheet/core/parser';
import { sharedElement } from '../file-data';
import { checkAt, TextError } from '../position';
import { spellTokens } from '../scan';
import { classesIn, classNameOf, type ClassToken } from './classes';
import { composersOf } from './composes';
import type { FileContents, Piece } from './contents';
import { keyOfSelector, keyOfShared, type Locals } from './keys';
import { claimsOf } from './owners';

/** A piece, in one of the elements that hold it. */
export interface Placement {
  readonly piece: Piece;
  readonly element: string;
  /** The piece's selector, as that element's key. */
  readonly key: string;
}

/** Declarations and blocks in one element for rules of no class: well within what an element can have. */
const SHARED_PER_ELEMENT = 2000;

function classesOfPiece({ selector, scoped }: Piece): ClassToken[] {
  return [selector, scoped?.limit ?? [], ...(scoped?.heads ?? [])].flatMap(classesIn);
}

/**
 * Sorts the classes of a file. One that is only referred to is local under written order, as in CSS
 * Modules, and is otherwise a class of the page.
 */
export function sortClasses(contents: FileContents): { locals: Locals; outside: string[] } {
  const mentioned = new Set<string>();
  const names = new Set<string>();
  for (const piece of contents.pieces) {
    const heads = piece.scoped ? [piece.scoped.limit, ...piece.scoped.heads] : [];
    contents.budget.spend(piece.offset, { selectors: heads.map(spellTokens).join('').length });
    for (const token of classesOfPiece(piece).filter(({ scope }) => scope !== 'global')) {
      mentioned.add(classNameOf(token));
      if (token.isLead || token.scope === 'local' || contents.settings.order)
        names.add(classNameOf(token));
    }
  }
  const composers = composersOf(contents, mentioned);
  for (const name of composers.keys()) names.add(name);
  return {
    locals: { names, composers },
    outside: [...mentioned].filter((name) => !names.has(name)),
  };
}

function checkShared({ selector, conditions, entries, offset }: Piece, isWritten: boolean): void {
  const text = abridge(spellTokens(selector));
  const hasLocal = classesIn(selector).some(({ scope }) => scope !== 'global');
  if (!isWritten && !hasLocal && entries.length) {
    throw new TextError(
      `"${text}" starts with no class of this file. Add "@order written;" to keep it here, or move it to createThemeStyles().`,
      offset,
    );
  }
  if (conditions.some(isVariant) || entries.some(([key]) => key[0] === '@')) {
    throw new TextError(
      `"${text}" belongs to no class, and so has no variants or classes.`,
      offset,
    );
  }
}

export function isVariant(condition: string): boolean {
  return condition.startsWith('@variants ');
}

/** Gives each piece to its element, and to those that compose that one. */
export function placePieces(
  { pieces, budget, settings }: FileContents,
  locals: Locals,
): Placement[] {
  let sharedCount = 0;
  return pieces.flatMap((piece) => {
    const { selector, conditions, entries, offset } = piece;
    const values = entries.reduce(
      (sum, [key, value]) => sum + key.length + String(value).length,
      0,
    );
    const place = (element: string, key: string): Placement => {
      const selectors = key.length + conditions.join('').length;
      budget.spend(offset, { statements: entries.length || 1, selectors, values });
      return { piece, element, key };
    };

    return checkAt(offset, () => {
      const claims = claimsOf(selector, (copied) =>
        budget.spend(offset, { selectors: spellTokens(copied).length }),
      );
      if (!claims.length) {
        checkShared(piece, !!settings.order);
        if (!entries.length) return [];
        const element = sharedElement(Math.floor(sharedCount / SHARED_PER_ELEMENT));
        sharedCount += entries.length + conditions.length + 2;
        return [place(element, keyOfShared(selector, locals))];
      }
      return claims.flatMap(({ owner, selector: part }) => {
        const name = classNameOf(owner);
        const key = keyOfSelector(part, locals, owner);
        return [name, ...(locals.composers.get(name) ?? [])].map((element) => place(element, key));
      });
    });
  });
}

/** A placement's selector as the parser reads it. */
export function selectorOfPlacement({ key, piece }: Placement): Selector {
  return checkAt(piece.offset, () => nestScope(ELEMENT_SCOPE, key, [], () => 'x').selectors[0]!);
}

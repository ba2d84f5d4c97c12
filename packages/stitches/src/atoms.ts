import { cachedWeakly, hash } from '@atomsheet/core/common';
import { type Atom, templateOf } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Declaration, type Rule } from '@atomsheet/core/model';
import { textOf } from './composer';
import type { Config } from './config';
import { ORDERED_SHEET } from './sheet/ordered';
import { RANKS } from './sheet/ranks';

/** An atom of this entry. Its rank says in which group it was, for when it is merged again. */
export interface RankedAtom extends Atom {
  readonly rank: number;
}

interface Atoms {
  readonly salt: string;
  readonly byDeclaration: WeakMap<Declaration, RankedAtom[]>;
}

const atomsByConfig = new WeakMap<Config, Atoms>();

/**
 * Instances share no atom, since the text of one would else reorder the text of another before it.
 * The source of a util is left out, as it differs between a server's bundle and a client's.
 */
function createAtoms({ prefix, media, theme, utils }: Config): Atoms {
  const salt = hash(textOf([prefix, media, theme, Object.keys(utils)], 'createStitches()'));
  return { salt, byDeclaration: new WeakMap() };
}

const noAtoms = (): RankedAtom[] => [];

export function isRankedAtom(rule: Rule | undefined): rule is RankedAtom {
  return !!rule && ((rule as Partial<RankedAtom>).rank ?? 0) >= RANKS.firstAtom;
}

function createAtom(
  declaration: Declaration,
  rank: number,
  level: number,
  salt: string,
): RankedAtom {
  const template = templateOf(declaration, level);
  const name = `_${hash(salt + rank + template)}`;
  const css = template.replaceAll(CLASS_SLOT, `.${name}`);
  const sheet = level ? undefined : ORDERED_SHEET;
  return { name, css, declaration, rank, level, sheet, stamp: undefined };
}

/** Only an atom that must beat a native one has a level. It then stands among those, in any order. */
export function rankedAtomOf(
  declaration: Declaration,
  rank: number,
  level: number,
  config: Config,
): RankedAtom {
  const { salt, byDeclaration } = cachedWeakly(atomsByConfig, config, createAtoms);
  const atoms = cachedWeakly(byDeclaration, declaration, noAtoms);
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index]!;
    if (atom.rank === rank && atom.level === level) return atom;
  }
  const atom = createAtom(declaration, rank, level, salt);
  atoms.push(atom);
  return atom;
}

import { cachedWeakly } from '@atomsheet/core/common';
import { type Atom, atomFinders, type Store } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';

/**
 * This entry renders into several stores at once, so its atoms are listed here for every engine to
 * merge. An atom stays known for as long as a store or a result has it.
 */
const knownAtoms = new Map<string, WeakRef<Atom>>();
const references = new WeakMap<Atom, WeakRef<Atom>>();

const findAtom = (name: string): Atom | undefined => knownAtoms.get(name)?.deref();

const cleaner = new FinalizationRegistry<string>((name) => {
  if (!findAtom(name)) knownAtoms.delete(name);
});

function refer(atom: Atom): WeakRef<Atom> {
  atomFinders.add(findAtom);
  cleaner.register(atom, atom.name);
  return new WeakRef(atom);
}

/** The rule for a class, also if another instance or another copy of the package made it. */
export function findRule(name: string, { rules }: Store): Rule | undefined {
  let rule = rules.get(name);
  for (const find of atomFinders) rule ??= find(name);
  return rule;
}

export function makeKnown(atom: Atom): void {
  knownAtoms.set(atom.name, cachedWeakly(references, atom, refer));
}

import { cachedWeakly } from '@atomsheet/core/common';
import { type Atom, atomFinders } from '@atomsheet/core/internal';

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

export function makeKnown(atom: Atom): void {
  knownAtoms.set(atom.name, cachedWeakly(references, atom, refer));
}

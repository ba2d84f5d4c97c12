import type { Rule } from '../parser/model';

/**
 * Atoms that every engine can merge, by name. The Stitches entry needs this, since it renders into
 * several stores at once. An atom stays known for as long as a store or a result has it.
 */
export const knownAtoms = /* @__PURE__ */ new Map<string, WeakRef<Rule>>();

const cleaner = /* @__PURE__ */ new FinalizationRegistry<string>(forget);

function forget(name: string): void {
  if (!knownAtoms.get(name)?.deref()) knownAtoms.delete(name);
}

export function makeKnown(atom: Rule & { reference?: WeakRef<Rule> }): void {
  if (!atom.reference) {
    atom.reference = new WeakRef(atom);
    cleaner.register(atom, atom.name);
  }
  knownAtoms.set(atom.name, atom.reference);
}

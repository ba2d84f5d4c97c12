import { cachedWeakly } from '../cache';
import { hash } from '../hash';
import { CLASS_SLOT, type Declaration, type Rule } from '../model/declaration';

/** A rule for one declaration. It keeps what it declares, so that its class can be merged again. */
export interface Atom extends Rule {
  readonly declaration: Declaration;
  readonly level: number;
  /** Stands for the store that took it last. */
  stamp: object | undefined;
}

export function isAtom(rule: Rule | undefined): rule is Atom {
  return !!rule && 'declaration' in rule;
}

export function isAtomName(word: string): boolean {
  return /^_[\da-z]{10}$/.test(word);
}

/** The names of the atoms in a class string or an HTML tag. */
export function atomNamesIn(text: string): string[] | null {
  return text.match(/\b_[\da-z]{10}\b/g);
}

/** Puts CSS inside at-rules. */
export function wrap(conditions: readonly string[], css: string): string {
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, css);
}

function createAtom(declaration: Declaration, level: number): Atom {
  const { conditions, selector, text, lowestLevel } = declaration;
  const points = level ? `:not(_${' _'.repeat(level - 1)})` : '';
  const template = wrap(conditions, `${selector.lead}${points}${selector.tail}{${text}}`);
  // A merge finds a declaration by this name, so it must tell lowest levels apart.
  const name = `_${hash(template + (lowestLevel ?? ''))}`;
  const css = template.replaceAll(CLASS_SLOT, `.${name}`);
  return { name, css, declaration, level, stamp: undefined };
}

const atomsByLevel = /* @__PURE__ */ new WeakMap<Declaration, Atom[]>();

const noAtoms = (): Atom[] => [];

/** The class and rule for a declaration at a level. */
export function atomOf(declaration: Declaration, level: number): Atom {
  const atoms = cachedWeakly(atomsByLevel, declaration, noAtoms);
  return (atoms[level] ??= createAtom(declaration, level));
}

import { cachedWeakly } from '../cache';
import { hash } from '../hash';
import { CLASS_SLOT, type Declaration, type Rule } from '../model/declaration';
import { lowestLevelOf } from '../resolver/levels';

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

/**
 * The words in a class string or an HTML tag that may name an atom that no CSS file is sure to hold:
 * a hashed one, or a compiled one above its lowest level.
 */
export function atomNamesIn(text: string): string[] | null {
  return text.match(/\b(?:_[\da-z]{10}|[\da-z]{5,}_\d+)\b/gi);
}

/** Puts CSS inside at-rules. */
export function wrap(conditions: readonly string[], css: string): string {
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, css);
}

/** The rule, with `CLASS_SLOT` where its class goes. */
export function templateOf({ conditions, selector, text }: Declaration, level: number): string {
  const points = level ? `:not(_${' _'.repeat(level - 1)})` : '';
  return wrap(conditions, `${selector.lead}${points}${selector.tail}{${text}}`);
}

function nameOf(declaration: Declaration, level: number): string {
  const { className, lowestLevel } = declaration;
  // A merge finds a declaration by this name, so it must tell lowest levels apart.
  if (!className) return `_${hash(templateOf(declaration, level) + (lowestLevel ?? ''))}`;
  const lift = level - lowestLevelOf(declaration);
  return lift ? `${className}_${lift}` : className;
}

/** Its text is made when asked for, since a CSS file or a server has most rules already. */
class LazyAtom implements Atom {
  declare readonly name: string;
  declare readonly declaration: Declaration;
  declare readonly level: number;
  declare stamp: object | undefined;
  declare private text: string | undefined;

  constructor(declaration: Declaration, level: number) {
    this.name = nameOf(declaration, level);
    this.declaration = declaration;
    this.level = level;
    this.stamp = this.text = undefined;
  }

  get css(): string {
    return (this.text ??= templateOf(this.declaration, this.level).replaceAll(
      CLASS_SLOT,
      `.${this.name}`,
    ));
  }
}

const atomsByLevel = /* @__PURE__ */ new WeakMap<Declaration, Atom[]>();

const noAtoms = (): Atom[] => [];

/** The class and rule for a declaration at a level. */
export function atomOf(declaration: Declaration, level: number): Atom {
  const atoms = cachedWeakly(atomsByLevel, declaration, noAtoms);
  return (atoms[level] ??= new LazyAtom(declaration, level));
}

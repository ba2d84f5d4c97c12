import { hash } from '../hash';
import type { Declaration, Rule } from '../parser/model';
import { CLASS_SLOT } from '../parser/selector';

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

/** The class and rule for a declaration at a level. */
export function atomOf(declaration: Declaration, level: number): Rule {
  for (let atom = declaration.atom; atom; atom = atom.sibling) {
    if (atom.level === level && atom.declaration === declaration) return atom;
  }

  const { conditions, selector, text, atom: sibling } = declaration;
  const points = level ? `:not(_${' _'.repeat(level - 1)})` : '';
  const template = wrap(conditions, `${selector.lead}${points}${selector.tail}{${text}}`);
  const name = `_${hash(template)}`;
  return (declaration.atom = {
    name,
    css: template.replaceAll(CLASS_SLOT, `.${name}`),
    declaration,
    level,
    sibling,
    stamp: undefined,
  });
}

import { hash } from '../hash';
import type { Declaration } from '../parser/model';
import { CLASS_SLOT } from '../parser/selector';

/** One line of CSS that is right wherever it stands in a style sheet. */
export interface Rule {
  readonly name: string;
  readonly css: string;
  /** For an atom: what it declares, so that its class can be merged again. */
  readonly declaration?: Declaration;
}

const atoms = new WeakMap<Declaration, Rule[]>();

function createAtom(declaration: Declaration, level: number): Rule {
  const { conditions, selector, text } = declaration;
  const points = level ? `:not(_${' _'.repeat(level - 1)})` : '';
  const template = conditions.reduceRight(
    (inner, condition) => `${condition}{${inner}}`,
    `${selector.head}${points}${selector.tail}{${text}}`,
  );
  const name = `_${hash(template)}`;
  return { name, css: template.replaceAll(CLASS_SLOT, `.${name}`), declaration };
}

/** The class and rule for a declaration at a level. */
export function atomOf(declaration: Declaration, level: number): Rule {
  const byLevel = atoms.get(declaration) ?? [];
  atoms.set(declaration, byLevel);
  return (byLevel[level] ??= createAtom(declaration, level));
}

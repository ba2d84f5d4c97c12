import { hash } from '../hash';
import type { Declaration, Rule } from '../parser/model';
import { CLASS_SLOT } from '../parser/selector';

const atoms = /* @__PURE__ */ new WeakMap<Declaration, Rule[]>();

/** Puts CSS inside at-rules. */
export function wrap(conditions: readonly string[], css: string): string {
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, css);
}

/** The class and rule for a declaration at a level. */
export function atomOf(declaration: Declaration, level: number): Rule {
  const byLevel = atoms.get(declaration) ?? [];
  if (!byLevel[level]) {
    const { conditions, selector, text } = declaration;
    const points = level ? `:not(_${' _'.repeat(level - 1)})` : '';
    const template = wrap(conditions, `${selector.lead}${points}${selector.tail}{${text}}`);
    const name = `_${hash(template)}`;
    byLevel[level] = { name, css: template.replaceAll(CLASS_SLOT, `.${name}`), declaration, level };
    atoms.set(declaration, byLevel);
  }
  return byLevel[level];
}

import type { ElementModel, Term } from './sheet';

/** Each variant that some terms mention, with its values. A boolean has both. */
export function valuesOf(terms: readonly Term[]): Map<string, Set<string>> {
  const variants = new Map<string, Set<string>>();
  for (const { name, values } of terms) {
    const isBoolean = values.includes('true') || values.includes('false');
    const known = variants.get(name) ?? new Set();
    for (const value of isBoolean ? [...values, 'true', 'false'] : values) known.add(value);
    variants.set(name, known);
  }
  return variants;
}

/** Each variant of some elements, with its values. */
export function variantsOf(elements: Iterable<ElementModel>): Map<string, Set<string>> {
  return valuesOf([...elements].flatMap(({ blocks }) => blocks.flatMap(({ terms }) => terms)));
}

/** The terms of a key that is known to be right, such as `size:sm|md + open:true`. */
export function termsOf(key: string): readonly Term[] {
  return key.split('+').map((text) => {
    const [name, ...values] = text.match(/[^\s:|!=,&]+/g)!;
    return { name, values, isNegated: text.includes('!') };
  });
}

export function keyOfTerms(terms: readonly Term[]): string {
  return terms
    .map(({ name, values, isNegated }) => `${name}:${isNegated ? '!' : ''}${values.join('|')}`)
    .join('+');
}

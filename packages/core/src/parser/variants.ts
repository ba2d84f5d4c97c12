import { cached } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { suggest } from '../nearest';
import type { ParsedElement, Term } from './model';

const TERM = /^\s*[^\s:|!=,&]+\s*:(\s*!)?\s*[^\s:|!=,&]+\s*(\|\s*[^\s:|!=,&]+\s*)*$/;

const termsByKey = /* @__PURE__ */ new Map<string, readonly Term[]>();

/** Reads a key such as `size:sm|md + open:true`. */
export function parseVariantKey(key: string, path: Path): readonly Term[] {
  return cached(termsByKey, key, () =>
    key.split('+').map((text) => {
      if (!TERM.test(text)) {
        refuse('variant key', key, path, DEV && 'Write "size:sm", and join terms with "+".');
      }
      const [name, ...values] = text.match(/[^\s:|!=,&]+/g)!;
      return { name, values, isNegated: text.includes('!') };
    }),
  );
}

/** Each variant that some terms mention, with its values. A boolean has both. */
export function valuesOf(terms: readonly Term[]): Map<string, Set<string>> {
  const variants = new Map<string, Set<string>>();
  for (const { name, values } of terms) {
    const isBoolean = values.includes('true') || values.includes('false');
    const earlier = variants.get(name) ?? [];
    variants.set(name, new Set([...earlier, ...values, ...(isBoolean ? ['true', 'false'] : [])]));
  }
  return variants;
}

/** Each variant of some elements, with its values. */
export function variantsOf(elements: Iterable<ParsedElement>): Map<string, Set<string>> {
  return valuesOf([...elements].flatMap(({ blocks }) => blocks.flatMap(({ terms }) => terms)));
}

/** Refuses a default that no key of the sheet mentions. */
export function checkDefault(
  name: string,
  value: string,
  variants: Map<string, Set<string>>,
  path: Path,
): void {
  const values = variants.get(name);
  if (!values?.has(value)) {
    refuse(
      'default',
      `${name}:${value}`,
      path,
      values
        ? `${suggest(value, values)} To add the value, give "@variants" its key.`
        : `The sheet has no such variant. ${suggest(name, variants.keys())}`,
    );
  }
}

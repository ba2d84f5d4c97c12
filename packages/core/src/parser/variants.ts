import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { suggest } from '../nearest';
import type { Term, Variant } from './model';

/** The variants of one sheet, by name. */
export type Variants = Map<string, Variant>;

/** Reads a key such as `size:sm|md + open:true`, and records the values that it mentions. */
export function parseVariantKey(key: string, variants: Variants, path: Path): Term[] {
  return key.split('+').map((text) => {
    const [, name = '', negation, list = ''] = /^([^:]*):\s*(!?)(.*)$/s.exec(text) ?? [];
    const words = [name, ...list.split('|')].map((word) => word.trim());
    if (!words.every((word) => /^[^\s:|!=,&]+$/.test(word))) {
      refuse('variant key', key, path, DEV && 'Write "size:sm", and join terms with "+".');
    }

    const [variantName, ...values] = words as [string, ...string[]];
    const variant = variants.get(variantName) ?? { name: variantName, values: new Map() };
    variants.set(variantName, variant);

    const isBoolean = values.includes('true') || values.includes('false');
    for (const value of isBoolean ? [...values, 'true', 'false'] : values) {
      if (!variant.values.has(value)) variant.values.set(value, variant.values.size);
    }
    return { variant, values, isNegated: !!negation };
  });
}

/** Refuses a default that no key of the sheet mentions. */
export function checkDefault(name: string, value: string, variants: Variants, path: Path): void {
  const variant = variants.get(name);
  if (!variant?.values.has(value)) {
    refuse(
      'default',
      `${name}:${value}`,
      path,
      variant
        ? `${suggest(value, variant.values.keys())} To add the value, give "@variants" its key.`
        : `The sheet has no such variant. ${suggest(name, variants.keys())}`,
    );
  }
}

import { cached } from '../cache';
import { type Path, refuse } from '../error';
import type { Term } from '../model/sheet';
import { termsOf } from '../model/variants';
import { suggest } from '../nearest';
import { checkLength } from '../syntax/read';

const TERM = /^\s*[^\s:|!=,&]+\s*:(\s*!)?\s*[^\s:|!=,&]+\s*(\|\s*[^\s:|!=,&]+\s*)*$/;

const termsByKey = /* @__PURE__ */ new Map<string, readonly Term[]>();

function checkKey(key: string, path: Path): readonly Term[] {
  checkLength(key.length, 'variant key', key, path);
  if (!key.split('+').every((text) => TERM.test(text))) {
    refuse('variant key', key, path, 'Write "size:sm", and join terms with "+".');
  }
  return cached(termsByKey, key, termsOf);
}

/** Reads a key such as `size:sm|md + open:true`. */
export function parseVariantKey(key: string, path: Path): readonly Term[] {
  return termsByKey.get(key) ?? checkKey(key, path);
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

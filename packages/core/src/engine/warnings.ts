import { type Data, isData } from '../data';
import type { Rule } from '../model/declaration';
import type { ElementModel } from '../model/sheet';
import { suggest } from '../nearest';
import { isAtomName } from '../renderer/atom';
import { choiceOf } from '../resolver/selection';

/** Past this many different unknown values, a variant has made its point. */
const MAX_WARNINGS = 20;

const warned = /* @__PURE__ */ new WeakMap<ReadonlySet<string>, Set<string>>();

/** Warns, once each, of chosen values that none of the elements' sheets knows. */
export function warnOfUnknownValues(elements: readonly ElementModel[], selection: Data): void {
  const sheets = elements.flatMap(({ blocks }) => blocks.flatMap(({ known }) => known ?? []));

  for (const name of elements.flatMap((element) => element.variantNames)) {
    const known = sheets.map((variants) => variants.get(name)).filter((values) => !!values);
    const choice = choiceOf(selection, name);
    for (const item of isData(choice) ? Object.values(choice) : [choice]) {
      const value = String(item);
      if (item == null || !known[0] || known.some((values) => values.has(value))) continue;

      const seen = warned.get(known[0]) ?? new Set();
      if (seen.has(value) || seen.size >= MAX_WARNINGS) continue;
      warned.set(known[0], seen.add(value));
      console.warn(
        `Atomsheet: the variant "${name}" has no value "${value}". ${suggest(value, known[0])}`,
      );
    }
  }
}

/** Reports two different rules that hash to one name. */
export function reportCollision(known: Rule, rule: Rule): void {
  if (known.css === rule.css) return;
  console.error(
    `Atomsheet: two rules hash to "${rule.name}", and only the first applies. ` +
      `Write one of the values in another way.\n${known.css}\n${rule.css}`,
  );
}

const strangers = /* @__PURE__ */ new Set<string>();

/** Warns of an atom that the engine has no declaration for, and so cannot merge. */
export function warnIfAtom(name: string): void {
  if (!isAtomName(name) || strangers.has(name) || strangers.size >= MAX_WARNINGS) return;
  strangers.add(name);
  console.warn(
    `Atomsheet: the class "${name}" comes from a Server Component or another engine, so it cannot ` +
      'be merged and may lose. Restyle the component with styled(Component, { … }), or render ' +
      'the styles of getStyles() before it.',
  );
}

import type { Cx, Sheet } from '@atomsheet/core';
import { DEV, isData } from '@atomsheet/core/common';
import { sourceOf } from '@atomsheet/core/internal';
import { camelize, computed, normalizeClass } from 'vue';
import { useEngine, useSurroundings } from './context';
import { checkMerging } from './merge-check';

/** An array part takes whatever Vue's `class` does, such as `$attrs.class`. */
export type VueCx<Sheets extends readonly Sheet[]> = (
  selection?: Parameters<Cx<Sheets>>[0] | readonly unknown[],
  ...parts: (Parameters<Cx<Sheets>>[1] | readonly unknown[])[]
) => string;

const hyphenatedNames = /* @__PURE__ */ new WeakMap<Sheet, string[]>();

/** The variants whose props Vue spells in camel case. */
function hyphenatedNamesOf(sheet: Sheet): string[] {
  let names = hyphenatedNames.get(sheet);
  if (!names) {
    const variants = [...sourceOf(sheet).parse().values()].flatMap(
      (element) => element.variantNames,
    );
    names = variants.filter((name) => name.includes('-'));
    hyphenatedNames.set(sheet, names);
  }
  return names;
}

/** Gives the `cx` of one or more sheets. What calls it follows the theme and the direction. */
export function useStyles<const Sheets extends readonly Sheet[]>(...sheets: Sheets): VueCx<Sheets> {
  const engine = useEngine();
  const surroundings = useSurroundings();
  // A sheet that no theme changes gives the same function, and so causes no update.
  const current = computed(() => engine.render(sheets, surroundings.value));
  const renamed = sheets.flatMap(hyphenatedNamesOf);
  const noteClasses = DEV && checkMerging();

  function adapt(part: unknown): unknown {
    if (Array.isArray(part)) return [normalizeClass(part)];
    if (!renamed.length || !isData(part)) return part;
    const choiceOf = (name: string): unknown => (name in part ? part[name] : part[camelize(name)]);
    return { ...part, ...Object.fromEntries(renamed.map((name) => [name, choiceOf(name)])) };
  }

  return (...parts) => {
    const adapted = parts.map(adapt);
    if (noteClasses) noteClasses(adapted.filter(Array.isArray).join(' '));
    return current.value(...adapted);
  };
}

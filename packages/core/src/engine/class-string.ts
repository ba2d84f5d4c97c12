import { cached } from '../cache';
import { sharedByCopies } from '../copies';
import { DEV } from '../development';
import type { Rule } from '../model/declaration';
import { type BlockModel, type ElementModel, LABEL_PREFIX } from '../model/sheet';
import { type Atom, isAtom } from '../renderer/atom';
import { warnIfAtom } from './warnings';

/** A front end that renders outside any engine adds a way to find its atoms, so that they merge. */
export const atomFinders = /* @__PURE__ */ sharedByCopies(
  'atom finders',
  () => new Set<(name: string) => Atom | undefined>(),
);

/** Each request has a new engine, and finds the results of earlier ones by way of these. */
const elements = /* @__PURE__ */ new Map<string, ElementModel>();

function findAtom(name: string, rules: ReadonlyMap<string, Rule>): Atom | undefined {
  let rule = rules.get(name);
  for (const find of atomFinders) rule ??= find(name);
  return isAtom(rule) ? rule : undefined;
}

/** Reads a class string back into an element: known atoms as declarations, the rest as they are. */
export function readClassString(text: string, rules: ReadonlyMap<string, Rule>): ElementModel {
  let block: BlockModel = { terms: [], declarations: [], classes: [] };
  const blocks = [block];

  for (const name of text.match(/\S+/g) ?? []) {
    const declaration = findAtom(name, rules)?.declaration;
    if (declaration) {
      block.declarations.push(declaration);
    } else if (DEV && name.startsWith(LABEL_PREFIX)) {
      blocks.push((block = { terms: [], declarations: [], classes: [], label: name }));
    } else {
      if (DEV) warnIfAtom(name);
      block.classes.push(name);
    }
  }
  // The outside classes tell which atoms this engine knows. With the same, it has the same element.
  const key = `${blocks.flatMap(({ classes }) => classes).join(' ')}\n${text}`;
  return cached(elements, key, () => ({ blocks, variantNames: [], defaults: {} }));
}

import { DEV } from '../development';
import type { ParsedBlock, ParsedElement, Rule } from '../parser/model';
import { LABEL_PREFIX } from '../parser/sheet';
import { knownAtoms } from './known-atoms';
import { warnIfAtom } from './warnings';

/** Reads a class string back into an element: known atoms as declarations, the rest as they are. */
export function readClassString(text: string, rules: ReadonlyMap<string, Rule>): ParsedElement {
  let block: ParsedBlock = { terms: [], declarations: [], classes: [] };
  const blocks = [block];

  for (const name of text.match(/\S+/g) ?? []) {
    const declaration = (rules.get(name) ?? knownAtoms.get(name)?.deref())?.declaration;
    if (declaration) {
      block.declarations.push(declaration);
    } else if (DEV && name.startsWith(LABEL_PREFIX)) {
      blocks.push((block = { terms: [], declarations: [], classes: [], label: name }));
    } else {
      if (DEV) warnIfAtom(name);
      block.classes.push(name);
    }
  }
  return { blocks, variantNames: [], defaults: {} };
}

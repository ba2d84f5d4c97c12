import { DEV } from '../development';
import type { ParsedBlock, ParsedElement, Rule } from '../parser/model';
import { LABEL_PREFIX } from '../parser/sheet';
import { sharedRules } from './shared';
import { warnIfAtom } from './warnings';

/** Reads a class string back into an element: known atoms as declarations, the rest as they are. */
export function readClassString(text: string, rules: ReadonlyMap<string, Rule>): ParsedElement {
  const blocks: ParsedBlock[] = [{ terms: [], declarations: [], classes: [] }];

  for (const name of text.match(/\S+/g) ?? []) {
    const block = blocks.at(-1)!;
    const declaration = (rules.get(name) ?? sharedRules.get(name))?.declaration;
    if (declaration) {
      block.declarations.push(declaration);
    } else if (DEV && name.startsWith(LABEL_PREFIX)) {
      blocks.push({ terms: [], declarations: [], classes: [], label: name });
    } else {
      if (DEV) warnIfAtom(name);
      block.classes.push(name);
    }
  }
  return { blocks, variants: [], defaults: {} };
}

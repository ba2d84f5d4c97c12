import { cachedWeakly } from '../cache';
import { textOfClasses } from '../class-name';
import { type Data, isData } from '../data';
import { DEV } from '../development';
import { abridge, refuse } from '../error';
import { suggest } from '../nearest';
import type { ResolvableSheet } from '../resolver/resolvable';
import { choose, descend, type Memo, resultOf, rootOf } from './memo';
import type { Store } from './store';

/** A `cx` that takes anything, and so serves as the `Cx` of any sheets. */
export type AnyCx = (...parts: unknown[]) => string;

function describeMistake(part: unknown, sheets: readonly ResolvableSheet[]): string {
  if (DEV && typeof part !== 'string') return 'Only the first argument can be a selection.';
  const names = sheets.flatMap((sheet) => [...sheet.keys()]);
  const hint = DEV ? suggest(String(part), names) : `Name one of: ${abridge(names)}.`;
  return `${hint} For outside classes: cx('button', [className]).`;
}

/** A name leads straight to its element's node, which spares a repeated call a look-up. */
const rootsBySheet = /* @__PURE__ */ new WeakMap<ResolvableSheet, Map<string, Memo>>();

function rootsOf(sheet: ResolvableSheet): Map<string, Memo> {
  const roots = new Map<string, Memo>();
  sheet.forEach((element, name) => roots.set(name, rootOf(element)));
  return roots;
}

export function createCx(sheets: readonly ResolvableSheet[], store: Store): AnyCx {
  const rootsOfSheets = sheets.map((sheet) => cachedWeakly(rootsBySheet, sheet, rootsOf));

  return (...parts) => {
    const hasSelection = isData(parts[0]);
    const selection = hasSelection ? (parts[0] as Data) : {};
    let node: Memo | undefined;

    for (let index = hasSelection ? 1 : 0; index < parts.length; index++) {
      const part = parts[index];
      if (Array.isArray(part)) {
        for (const className of part) {
          if (className) node = descend(node, store.elementOf(textOfClasses(className)), selection);
        }
      } else if (part) {
        const before = node;
        for (let sheet = 0; sheet < rootsOfSheets.length; sheet++) {
          const root = rootsOfSheets[sheet]!.get(part as string);
          if (!root) continue;
          node = node ? descend(node, root.elements[0]!, selection) : choose(root, selection);
        }
        if (node === before) refuse('element', part, ['cx()'], describeMistake(part, sheets));
      }
    }
    return node ? store.commit(resultOf(node, selection)) : '';
  };
}

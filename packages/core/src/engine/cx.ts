import { textOfClasses } from '../class-name';
import { type Data, isData } from '../data';
import { DEV } from '../development';
import { abridge, refuse } from '../error';
import { suggest } from '../nearest';
import type { ResolvableSheet } from '../resolver/resolvable';
import { descend, type Memo, resultOf } from './memo';
import type { Store } from './store';

/** A `cx` that takes anything, and so serves as the `Cx` of any sheets. */
export type AnyCx = (...parts: unknown[]) => string;

function describeMistake(part: unknown, sheets: readonly ResolvableSheet[]): string {
  if (DEV && typeof part !== 'string') return 'Only the first argument can be a selection.';
  const names = sheets.flatMap((sheet) => [...sheet.keys()]);
  const hint = DEV ? suggest(String(part), names) : `Name one of: ${abridge(names)}.`;
  return `${hint} For outside classes: cx('button', [className]).`;
}

export function createCx(sheets: readonly ResolvableSheet[], store: Store): AnyCx {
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
        for (const sheet of sheets) {
          const element = sheet.get(part as string);
          if (element) node = descend(node, element, selection);
        }
        if (node === before) refuse('element', part, ['cx()'], describeMistake(part, sheets));
      }
    }
    return node ? store.commit(resultOf(node, selection)) : '';
  };
}

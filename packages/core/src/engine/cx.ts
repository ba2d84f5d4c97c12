import { type Data, isData } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import { suggest } from '../nearest';
import type { ParsedSheet } from '../parser/model';
import { descend, type Memo, resultOf } from './memo';
import type { Store } from './store';

const NO_SELECTION: Data = {};

function describeMistake(part: unknown, sheets: readonly ParsedSheet[]): string {
  if (typeof part !== 'string') return 'Only the first argument can be a selection.';
  const names = sheets.flatMap((sheet) => [...sheet.keys()]);
  return `${suggest(part, names)} Outside class names go in an array: cx('button', [className]).`;
}

export function createCx(
  sheets: readonly ParsedSheet[],
  store: Store,
): (...parts: unknown[]) => string {
  return (...parts) => {
    const selection = isData(parts[0]) ? parts[0] : NO_SELECTION;
    let node: Memo | undefined;

    for (let index = +(selection !== NO_SELECTION); index < parts.length; index++) {
      const part = parts[index];
      if (Array.isArray(part)) {
        for (const className of part) {
          if (className) node = descend(node, store.elementOf(String(className)), selection);
        }
      } else if (part) {
        const before = node;
        for (let at = 0; at < sheets.length; at++) {
          const element = sheets[at]!.get(part as string);
          if (element) node = descend(node, element, selection);
        }
        if (node === before)
          refuse('element', part, ['cx()'], DEV && describeMistake(part, sheets));
      }
    }
    return node ? store.commit(resultOf(node, selection)) : '';
  };
}

import { type Data, isData } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import { suggest } from '../nearest';
import type { ParsedElement, ParsedSheet } from '../parser/model';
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
    const selection = isData(parts[0]) ? (parts.shift() as Data) : NO_SELECTION;
    const elements: ParsedElement[] = [];

    for (const part of parts) {
      if (Array.isArray(part)) {
        for (const className of part) {
          if (className) elements.push(store.elementOf(String(className)));
        }
      } else if (part) {
        const before = elements.length;
        for (const sheet of sheets) {
          const element = sheet.get(part as string);
          if (element) elements.push(element);
        }
        if (elements.length === before) {
          refuse('element', String(part), ['cx()'], DEV && describeMistake(part, sheets));
        }
      }
    }
    return store.classesOf(elements, selection);
  };
}

import type { Data } from '@atomsheet/core/common';
import { type Term, valuesOf } from '@atomsheet/core/model';
import { parseVariantKey } from '@atomsheet/core/parser';
import { isSharedElement, type SheetFile } from '@atomsheet/text/internal';
import { GENERATED } from './files';

/** A value as a prop can have it: `"1" | 1`, or a boolean. */
function typeOfValue(value: string): string {
  if (value === 'true' || value === 'false') return value;
  const isNumber = Number.isFinite(Number(value)) && String(Number(value)) === value;
  return JSON.stringify(value) + (isNumber ? ` | ${value}` : '');
}

/** The declaration file for a `.sheet.css` file. */
export function printSheetTypes({ elements, extras, system }: SheetFile): string {
  const members = (entries: [string, string[]][]): string =>
    entries
      .map(([name, types]) => `    ${JSON.stringify(name)}: ${types.join(' | ') || 'never'};\n`)
      .join('');

  const termsOf = (block: Data): Term[] =>
    Object.keys(block['@variants'] ?? {}).flatMap((key) => parseVariantKey(key, []));
  const names = [
    ...Object.keys(elements).filter((name) => !isSharedElement(name)),
    ...(extras?.outside ?? []),
  ];
  const mentions = names.map((name): [string, string[]] => [
    name,
    [...valuesOf(termsOf(elements[name] ?? {})).keys()].map((each) => JSON.stringify(each)),
  ]);
  const values = [...valuesOf(Object.values(elements).flatMap(termsOf))].map(
    ([name, each]): [string, string[]] => [name, [...each].map(typeOfValue)],
  );

  return `${GENERATED}
import type { Sheet } from 'atomsheet';

declare const sheet: Sheet<{
  elements: {
${members(mentions)}  };
  variants: {
${members(values)}  };
  open: false;
  conditions: ${system ? 'string' : 'never'};
}>;
export default sheet;
`;
}

import { DEV, isData, refuse } from '@atomsheet/core/common';
import { checkLength, tokenAt, tokenize } from '@atomsheet/core/syntax';
import { isStringLike } from './builder';
import { type Effort, TAG_PATH } from './effort';
import { trimText } from './scan';
import { HOLE_MARK, replaceHoles } from './template';

/** The values of a template, and what filling them in has cost. */
export interface Filling {
  readonly values: readonly unknown[];
  readonly effort: Effort;
}

function textOfValue(value: unknown, effort: Effort, depth = 0): string {
  if (value === undefined || value === null || typeof value === 'boolean') return '';
  if (Array.isArray(value)) {
    effort.spend(value.length, value.length, depth);
    return value.map((item) => textOfValue(item, effort, depth + 1)).join(' ');
  }
  const isText = typeof value === 'string' || Number.isFinite(value) || isStringLike(value);
  if (!isText || (typeof value === 'function' && !Object.hasOwn(value, 'toString'))) {
    refuse(
      'value',
      isData(value) ? '[object]' : value,
      TAG_PATH,
      DEV && 'Interpolate a string or a number. For props, use @variants.',
    );
  }
  const text = String(value);
  effort.spend(0, text.length);
  checkLength(text.length, 'value', text, TAG_PATH);
  return text;
}

/** Inside quotes a value is text, but for its hex escapes. It cannot close the quotes. */
function fillString(string: string, textAt: (index: number) => string): string {
  const filled = replaceHoles(string, (index) =>
    textAt(index).replace(/["']|\\(?![\da-f])/gi, '\\$&'),
  );
  checkLength(filled.length, 'value', filled, TAG_PATH);
  const token = tokenAt(filled, 0);
  if (token.type !== 'string' || token.text !== filled) {
    refuse('value', filled, TAG_PATH, DEV && 'Remove the backslash before the interpolation.');
  }
  return filled;
}

/** Puts values in the holes of some text. What a value holds is never taken for a hole. */
export function fillText(text: string, { values, effort }: Filling): string {
  if (!text.includes(HOLE_MARK)) return text;
  const textAt = (index: number): string => textOfValue(values[index], effort);
  let filled = '';
  let unquoted = '';
  for (const token of tokenize(text)) {
    if (token.type === 'string') {
      filled += replaceHoles(unquoted, textAt) + fillString(token.text, textAt);
      unquoted = '';
    } else {
      unquoted += token.text;
    }
  }
  filled += replaceHoles(unquoted, textAt);
  checkLength(filled.length, 'value', filled, TAG_PATH);
  return trimText(filled);
}

/** The values that the holes of some text stand for. */
export function valuesIn(text: string, { values }: Filling): unknown[] {
  const found: unknown[] = [];
  replaceHoles(text, (index) => String(found.push(values[index])));
  return found;
}

import { DEV, MAX_DEPTH, refuse } from '@atomsheet/core/common';
import { parseBody } from '@atomsheet/core/parser';
import { readTokens } from '@atomsheet/core/syntax';
import { fillTemplate } from './fill';
import { checkAt, lineAndColumn, TextError, withPlace } from './position';
import { keyOfProperty, type Statement } from './template';
import type { TextBlock } from './types';

const PSEUDO_CLASS =
  /^(?:hover|active|focus(?:-visible|-within)?|visited|(?:any-)?link|target|(?:dis|en)abled|checked|indeterminate|default|required|optional|(?:user-)?(?:in)?valid|in-range|out-of-range|read-(?:only|write)|placeholder-shown|autofill|empty|(?:first|last|only)-(?:child|of-type)|(?:popover-)?open|modal|fullscreen|defined|[\w-]+\(.*)$/s;

const PSEUDO_ELEMENT =
  /^(?:before|after|placeholder|selection|marker|backdrop|first-(?:line|letter)|file-selector-button)$/;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '"': '"', "'": "'" };

/** `_` is a space, except as `\_`, in a URL and in the name of a variable. */
function withSpaces(text: string): string {
  return text.replace(/url\([^)]*\)|var\(--[\w-]+|\\_|_/gi, (match) =>
    match === '_' ? ' ' : match === '\\_' ? '_' : match,
  );
}

function keyOfPrefix(prefix: string): string {
  if (prefix[0] === '[') return withSpaces(prefix.slice(1, -1));
  if (PSEUDO_ELEMENT.test(prefix)) return `::${prefix}`;
  if (PSEUDO_CLASS.test(prefix)) return `:${withSpaces(prefix)}`;
  return prefix[0] === '@' ? prefix : `@${prefix}`;
}

function readUtilities(text: string): Statement[] {
  let position = 0;

  /** Reads up to a character that has a meaning here, passing over brackets and quotes. */
  function readPart(): string {
    const start = position;
    const open: number[] = [];
    for (; position < text.length; position++) {
      const character = text[position]!;
      const opener = text[open.at(-1) ?? -1];
      if (character === '\\') position++;
      else if (opener && character === CLOSERS[opener]) {
        if (open.pop() === start && opener === '[' && /^[:{]/.test(text[position + 1] ?? '')) {
          return text.slice(start, ++position);
        }
      } else if (opener === '"' || opener === "'") continue;
      else if (Object.hasOwn(CLOSERS, character)) open.push(position);
      else if (!opener && /[\s:;{}]/.test(character)) break;
    }
    if (open.length) throw new TextError(`Close this ${text[open.at(-1)!]}.`, open.at(-1)!);
    return text.slice(start, position);
  }

  function readWord(depth: number): Statement[] {
    const start = position;
    const parts = [readPart()];
    while (text[position] === ':') {
      position++;
      parts.push(readPart());
    }
    if (depth + parts.length > MAX_DEPTH)
      throw new TextError(`Nest at most ${MAX_DEPTH} deep.`, start);

    let body: Statement[];
    if (text[position] === '{') {
      if (!parts.at(-1)) parts.pop();
      const opener = position++;
      body = readWords(depth + parts.length + 1);
      if (text[position++] !== '}') throw new TextError('Close this {.', opener);
    } else {
      const [property, written] = parts.splice(-2);
      if (!property || !written) {
        throw new TextError(
          `Write "${text.slice(start, position).slice(0, 80)}" as property:value.`,
          start,
        );
      }
      const value = withSpaces(written);
      checkAt(start, () => parseBody(keyOfProperty(property.replace(/^\$\$/, '--')), [value], []));
      body = [[property, value]];
    }

    return parts.reduceRight((inner, prefix): Statement[] => {
      const key = keyOfPrefix(prefix);
      if (!/^\[.*\S.*\]$|^@?[\w-]+(?:\(.*\))?$/s.test(prefix)) {
        throw new TextError('A prefix is a condition, a pseudo-class or a [selector].', start);
      }
      checkAt(start, () => readTokens(key, 'selector', []));
      return [[key, inner]];
    }, body);
  }

  function readWords(depth: number): Statement[] {
    const words: Statement[][] = [];
    for (;;) {
      while (/[\s;]/.test(text[position] ?? '')) position++;
      if (position >= text.length || text[position] === '}') return words.flat();
      words.push(readWord(depth));
    }
  }

  const statements = readWords(0);
  if (position < text.length) throw new TextError('Remove this }.', position);
  return statements;
}

/** Reads words such as `color:blue md:hover:{color:red;margin:0_auto}` into a block. */
export function utilities(text: string): TextBlock {
  if (typeof text !== 'string') refuse('utilities', text, [], DEV && 'Pass a string.');
  const describe = (offset: number): string => `utilities():${lineAndColumn(text, offset)}`;
  return fillTemplate(withPlace(describe, () => readUtilities(text)));
}

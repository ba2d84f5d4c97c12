import { cached } from '../cache';
import { isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_VALUE_LENGTH } from '../limits';
import type { Footprint } from '../model/declaration';
import { footprintOf } from '../properties/contention';
import { prefixed } from '../properties/prefixes';
import { BARE_NUMBER } from '../properties/units';
import { clean, readList } from '../syntax/tokens';

interface Property {
  readonly name: string;
  readonly footprint: Footprint;
}

/** A declaration before it has a place. */
interface Body extends Property {
  readonly text: string;
  readonly isImportant: boolean;
}

const properties = new Map<string, Property>();

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]|^ms(?=[A-Z])/g, '-$&').toLowerCase();
}

/** `--myVar` stays as it is, and `fontSize` gives `--font-size`. */
export function variableName(name: string): string {
  return name.startsWith('--') ? name : `--${hyphenate(name)}`;
}

function readProperty(key: string, path: Path): Property {
  // Production refuses only what could leave its place.
  if (!(DEV ? /^(--[\w\x80-\uffff-]+|-?[a-z][a-z\d-]*)$/i : /^[\w\x80-\uffff-]+$/).test(key)) {
    refuse(
      'property',
      key,
      path,
      DEV && 'Write "fontSize" or "--myVar". A selector or at-rule takes an object.',
    );
  }
  const name = key.startsWith('--') ? key : hyphenate(key);
  return { name, footprint: footprintOf(name) };
}

function readValue(name: string, value: unknown, path: Path): string {
  if (Number.isFinite(value)) return value + (!value || BARE_NUMBER.test(name) ? '' : 'px');
  if (typeof value !== 'string' || value.length > MAX_VALUE_LENGTH) {
    refuse(
      'value',
      value,
      path,
      DEV && `Use a finite number, or a string of at most ${MAX_VALUE_LENGTH} characters.`,
    );
  }

  const whole = clean(value);
  const bare = whole.replace(/!\s*important$/i, '').trim();
  // Most values have no character that could end or open anything.
  if (/[^\w #%.,-]/.test(bare)) readList(bare, 'value', path);
  const text =
    bare ||
    (name === 'content'
      ? '""'
      : name.startsWith('--')
        ? ' '
        : refuse('value', value, path, DEV && 'Use undefined to leave a declaration out.'));
  return bare === whole ? text : `${text}!important`;
}

/** Reads a property and its value, or a list with fallbacks first. Skipped values give no text. */
export function parseBody(key: string, values: unknown, path: Path): Body {
  const { name, footprint } = cached(properties, key, () => readProperty(key.trimEnd(), path));
  const place = path.concat(key);
  let text = '';
  let isImportant = false;
  for (const value of [values].flat(2)) {
    if (isSkipped(value)) continue;
    const read = readValue(name, value, place);
    text += (text && ';') + prefixed(name, read);
    isImportant ||= read.endsWith('!important');
  }
  return { name, footprint, text, isImportant };
}

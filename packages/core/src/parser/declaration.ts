import { cached } from '../cache';
import { isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_ELEMENT_LENGTH, MAX_VALUE_LENGTH } from '../limits';
import type { Footprint } from '../model/declaration';
import { footprintOf } from '../properties/contention';
import { prefixed } from '../properties/prefixes';
import { BARE_NUMBER } from '../properties/units';
import { print } from '../syntax/print';
import { readTokens, trim } from '../syntax/read';
import { keywordOf } from '../syntax/tokens';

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

/** The CSS name for a key. A key in camel case gets hyphens; any other is CSS already, in any case. */
export function propertyName(key: string): string {
  if (key.startsWith('--')) return key;
  return /-|^[^a-z]*$/.test(key) ? key.toLowerCase() : hyphenate(key);
}

/** Aesthetic's shorthands, which take an object there. Here they would be read as selectors. */
export const TAKES_NO_OBJECT =
  /^(animation(Name)?|background|border(Top|Right|Bottom|Left)?|columnRule|flex|font(Family)?|listStyle|margin|offset|outline|padding|textDecoration|transition)$/;

function readProperty(key: string, path: Path): Property {
  const tokens = readTokens(key, 'property', path);
  const text = print(tokens);
  if (tokens.length !== 1 || tokens[0]!.type !== 'ident' || (DEV && /^(?!--).*_/.test(text))) {
    refuse(
      'property',
      key,
      path,
      DEV && 'Write "fontSize" or "--myVar". A selector or at-rule takes an object.',
    );
  }
  const name = propertyName(text);
  return { name, footprint: footprintOf(name) };
}

interface Value {
  readonly text: string;
  readonly isImportant?: boolean;
}

/** Words and numbers, which most values are, need no tokenizer: they can end and open nothing. */
const PLAIN_VALUE = /^[\w#%.,-]+( [\w#%.,-]+){0,9}$/;

function readValue(name: string, value: unknown, path: Path): Value {
  if (Number.isFinite(value))
    return { text: value + (!value || BARE_NUMBER.test(name) ? '' : 'px') };
  if (typeof value !== 'string' || value.length > MAX_VALUE_LENGTH) {
    refuse(
      'value',
      value,
      path,
      typeof value === 'function'
        ? 'For props: use @variants, or variables().'
        : DEV && `Use a finite number, or a string of at most ${MAX_VALUE_LENGTH} characters.`,
    );
  }
  if (PLAIN_VALUE.test(value)) return { text: value };

  const tokens = readTokens(value, 'value', path);
  const bang = tokens.findIndex(({ text }) => text === '!');
  const flag = bang < 0 ? [] : tokens.splice(bang).filter(({ type }) => type !== 'space');
  if (bang >= 0 && flag.map(keywordOf).join() !== '!,important') {
    refuse('value', value, path, DEV && 'Put "!" in quotes, unless it is a last "!important".');
  }

  const empty = name === 'content' ? '""' : name.startsWith('--') && ' ';
  const bare = trim(tokens);
  if (!bare.length && !empty) {
    refuse('value', value, path, DEV && 'Use undefined to leave a declaration out.');
  }
  const text = (bare.length ? '' : empty) + print([...bare, ...flag.slice(0, 1)]);
  return bang < 0 ? { text } : { text: `${text}important`, isImportant: true };
}

/** Reads a property and its value, or a list with fallbacks first. Skipped values give no text. */
export function parseBody(key: string, values: unknown, path: Path): Body {
  const { name, footprint } = cached(properties, key, () => readProperty(key, path));
  const place = [...path, key];
  let text = '';
  let isImportant = false;
  for (const value of Array.isArray(values) ? values.flat() : [values]) {
    if (isSkipped(value)) continue;
    const read = readValue(name, value, place);
    text += (text && ';') + prefixed(name, read.text);
    isImportant ||= !!read.isImportant;
    if (text.length > MAX_ELEMENT_LENGTH)
      refuse('value', value, place, DEV && 'List fewer fallbacks.');
  }
  return { name, footprint, text, isImportant };
}

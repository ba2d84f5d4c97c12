import { cached, type Data, DEV, MAX_DEPTH, refuse, remember } from '@atomsheet/core/common';
import { type Config, dashed, ownValue } from './config';
import { leniently } from './lenient';
import { nestPlace, type Place } from './place';
import {
  quoteContent,
  splitShorthand,
  takesPixels,
  withFallbacks,
  withoutSemicolon,
  withVariables,
} from './values';

/** One reading of a style. */
export interface Reader<Item> {
  readonly config: Config;
  /** Names the style in warnings. */
  readonly name: string;
  /**
   * Counts what the places keep, if styles share them. Ordinary rules cannot share places: two
   * `@font-face` blocks must stay two.
   */
  readonly shared?: { bytes: number };
  /** What the declarations came to, in written order. */
  readonly items: Item[];
  /** Reads a declaration of plain CSS. A list of values has its fallbacks first. */
  read(place: Place<Item>, property: string, value: string | string[]): readonly Item[];
}

/** What a key says about its declarations. */
interface Name {
  readonly key: string;
  readonly camel: string;
  readonly isPixels: boolean;
}

/** Such a selector may refer to the one style that has it, so its place is not shared. */
const MAY_NEED_MARKER = /\$|&[^&]*&/;

const BYTES_PER_PLACE = 1000;
const BYTES_PER_DECLARATION = 500;

const names = new Map<string, Name>();

function readName(key: string): Name {
  const camel = /[A-Z]/.test(key)
    ? key
    : key.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
  return { key, camel, isPixels: takesPixels(camel) };
}

/** Tokens, keyframes and arrays are objects too, but stand for their text. */
function isBlock(value: unknown): value is Data {
  return (
    typeof value === 'object' &&
    !!value &&
    (value.toString ?? Object.prototype.toString) === Object.prototype.toString
  );
}

function translate<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  name: Name,
  value: unknown,
): readonly Item[] {
  // In `@property`, `inherits: false` is meant as it stands.
  if (value === undefined || value === null || (value === false && place.selectors.length))
    return [];

  const { key, camel, isPixels } = name;
  const { prefix, themeMap } = reader.config;
  let text =
    typeof value === 'number'
      ? `${value}${isPixels && value ? 'px' : ''}`
      : withVariables(withoutSemicolon(String(value)), prefix, ownValue(themeMap, camel));
  if (key === 'content') text = quoteContent(text);
  const property = key[0] === '$' ? `--${dashed(prefix)}${key.slice(1).replaceAll('$', '-')}` : key;
  if (!text && !property.startsWith('--')) return [];
  return leniently(() => reader.read(place, property, withFallbacks(camel, text)), reader.name);
}

function openPlace<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  key: string,
): Place<Item> | undefined {
  const [inner] = leniently(() => [nestPlace(place, key, reader.config)], reader.name);
  if (inner && reader.shared && !MAY_NEED_MARKER.test(key)) {
    reader.shared.bytes += BYTES_PER_PLACE + key.length + inner.selectors.join().length;
    cached(place.nested, key, () => inner);
  }
  return inner;
}

function enter<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  key: string,
  block: Data,
  openUtil: unknown,
): void {
  if (place.path.length >= MAX_DEPTH) {
    refuse(
      'block',
      key,
      [reader.name, ...place.path.slice(0, 3)],
      DEV && 'It contains itself. Break the cycle.',
    );
  }
  const inner = place.nested.get(key) ?? openPlace(reader, place, key);
  if (inner) flatten(reader, inner, block, openUtil);
}

function flattenEntry<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  key: string,
  value: unknown,
  openUtil: unknown,
): void {
  const name = cached(names, key, readName);
  const util = key[0] !== '@' && ownValue(reader.config.utils, name.camel);
  if (isBlock(value) && !(util && place.selectors.length)) {
    enter(reader, place, key, value, openUtil);
  } else if (key[0] === '@' && Array.isArray(value)) {
    for (const item of value) flattenEntry(reader, place, key, item, openUtil);
  } else if (util && util !== openUtil) {
    flatten(reader, place, util(value), util);
  } else {
    const longhands = splitShorthand(name.camel, value);
    if (longhands) return flatten(reader, place, longhands);

    const items = translate(reader, place, name, value);
    reader.items.push(...items);
    // An object's text can change, and reading it can add a rule.
    const isPlain = typeof value === 'string' || typeof value === 'number';
    if (reader.shared && isPlain && items.length && !util) {
      reader.shared.bytes += BYTES_PER_DECLARATION * items.length + String(value).length;
      remember(place.declared, key, value, items);
    }
  }
}

/** Translates a Stitches style. Inside `openUtil`, that util's name is the CSS property. */
export function flatten<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  style: Data,
  openUtil?: unknown,
): void {
  for (const key in style) {
    const value = style[key];
    const known = place.declared.get(key)?.get(value);
    if (known) reader.items.push(...known);
    else flattenEntry(reader, place, key, value, openUtil);
  }
}

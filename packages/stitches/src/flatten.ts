import { cached, type Data, type Path, remember } from '@atomsheet/core/common';
import { type Budget, charge, checkDepth, stringOf } from './budget';
import { type Config, dashed, ownValue } from './config';
import { leniently } from './lenient';
import { type Name, nameOfKey } from './names';
import { lengthOf, nestPlace, type Place } from './place';
import { repeatsAmpersand } from './selectors';
import { splitShorthand } from './shorthands';
import { quoteContent, withFallbacks, withoutSemicolon, withVariables } from './values';

/** One reading of a style. */
export interface Reader<Item> {
  readonly config: Config;
  readonly budget: Budget;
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

/** The utils and arrays that an entry comes from. */
interface Origin {
  readonly depth: number;
  /** Inside a util, its own name is the CSS property. */
  readonly util?: unknown;
}

const WRITTEN: Origin = { depth: 0 };

/** User data can fill shared places, so they keep no more than about this many bytes. */
export const MAX_SHARED_BYTES = 4e6;

const BYTES_PER_PLACE = 1000;
const BYTES_PER_DECLARATION = 500;

/** Tokens, keyframes and arrays are objects too, but stand for their text. */
function isBlock(value: unknown): value is Data {
  return (
    typeof value === 'object' &&
    !!value &&
    (value.toString ?? Object.prototype.toString) === Object.prototype.toString
  );
}

/** Whether the places have room for some more bytes, which then count as kept. */
function canKeep({ shared }: Reader<unknown>, bytes: number): boolean {
  return !!shared && (shared.bytes += bytes) <= MAX_SHARED_BYTES;
}

function cssOf(value: string, { camel }: Name, { prefix, themeMap }: Config, path: Path): string {
  const text = withVariables(value, prefix, ownValue(themeMap, camel), path);
  return camel === 'content' ? quoteContent(text) : withoutSemicolon(text);
}

function translate<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  name: Name,
  value: unknown,
): readonly Item[] {
  const { config, budget } = reader;
  const { key, camel, isPixels } = name;
  // In `@property`, `inherits: false` is meant as it stands.
  const isDescriptor = !place.selectors.length && place.conditions.length > 0 && key[0] !== '@';
  if (value === undefined || value === null || (value === false && !isDescriptor)) return [];

  const written =
    stringOf(value, budget) + (typeof value === 'number' && value && isPixels ? 'px' : '');
  charge(budget, 0, place.length + place.weight * written.length);
  const [text] = leniently(() => [cssOf(written, name, config, place.path)], budget.name);
  const property =
    key[0] === '$' ? `--${dashed(config.prefix)}${key.slice(1).replaceAll('$', '-')}` : key;
  if (text === undefined || (!text && !property.startsWith('--') && key[0] !== '@')) return [];

  charge(budget, 0, place.weight * (property.length + Math.max(text.length - written.length, 0)));
  return leniently(() => reader.read(place, property, withFallbacks(camel, text)), budget.name);
}

function addDeclaration<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  name: Name,
  value: unknown,
  mayKeep: boolean,
): void {
  const before = reader.budget.length;
  const items = translate(reader, place, name, value);
  const length = reader.budget.length - before;
  reader.items.push(...items);
  // An object's text can change, and reading it can add a rule.
  const isPlain = typeof value === 'string' || typeof value === 'number';
  if (!mayKeep || !isPlain || !items.length) return;
  if (canKeep(reader, BYTES_PER_DECLARATION * items.length + length)) {
    remember(place.declared, name.key, value, { items, length });
  }
}

function openPlace<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  key: string,
): Place<Item> | undefined {
  if (key[0] === '@')
    charge(reader.budget, 0, ownValue(reader.config.media, key.slice(1))?.length ?? 0);
  const known = place.nested.get(key);
  if (known) {
    if (known.selectors !== place.selectors) charge(reader.budget, 0, lengthOf(known.selectors));
    return known;
  }
  const inner = nestPlace(place, key, reader.config, reader.budget);
  if (!inner || !reader.shared) return inner;

  // A second `&` refers to the one style that has it, so its place is not shared.
  const isOwn = inner.selectors !== place.selectors && inner.selectors.some(repeatsAmpersand);
  if (!isOwn && canKeep(reader, BYTES_PER_PLACE + key.length + inner.length)) {
    cached(place.nested, key, () => inner);
  }
  return inner;
}

function flattenEntry<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  key: string,
  value: unknown,
  origin: Origin,
): void {
  const { config, budget } = reader;
  const name = nameOfKey(key);
  const util = key[0] !== '@' && ownValue(config.utils, name.util);

  if (isBlock(value) && !(util && place.selectors.length)) {
    checkDepth(budget, place.path.length, key);
    const inner = openPlace(reader, place, key);
    if (inner) flatten(reader, inner, value, origin);
  } else if (key[0] === '@' && Array.isArray(value)) {
    checkDepth(budget, origin.depth, key);
    charge(budget, value.length, value.length * key.length);
    const inArray = { ...origin, depth: origin.depth + 1 };
    for (const item of value) flattenEntry(reader, place, key, item, inArray);
  } else if (util && util !== origin.util) {
    checkDepth(budget, origin.depth, key);
    flatten(reader, place, util(value), { util, depth: origin.depth + 1 });
  } else if (name.isShorthand) {
    if (typeof value === 'string') charge(budget, 0, value.length);
    flatten(reader, place, splitShorthand(name.camel, value, place.path), { depth: origin.depth });
  } else {
    addDeclaration(reader, place, name, value, !util);
  }
}

/** Translates a Stitches style. */
export function flatten<Item>(
  reader: Reader<Item>,
  place: Place<Item>,
  style: Data,
  origin = WRITTEN,
): void {
  for (const key in style) {
    const value = style[key];
    const known = place.declared.get(key)?.get(value);
    charge(reader.budget, place.weight, key.length + (known?.length ?? 0));
    if (known) reader.items.push(...known.items);
    else flattenEntry(reader, place, key, value, origin);
  }
}

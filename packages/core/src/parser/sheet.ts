import { type Data, entriesOf, isData, isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { hash } from '../hash';
import { suggest } from '../nearest';
import { type ElementContext, type Expand, expectData, parseBlock } from './block';
import type { ParsedBlock, ParsedElement, ParsedSheet, Term } from './model';
import type { MarkerOf } from './selector';
import { checkDefault, parseVariantKey, type Variants } from './variants';

export const LABEL_PREFIX = 'from:';

function labelOf([element, , variantKey]: Path): string {
  return `${LABEL_PREFIX}${element}${variantKey ? `/${variantKey}` : ''}`.replace(/\s/g, '');
}

/** A string or an array in place of a block stands for outside class names. */
export function toData(block: unknown): Data {
  return isData(block) ? block : { '@class': block };
}

function parseClasses(value: unknown, path: Path): string[] {
  const items = [value].flat();
  if (DEV) {
    const wrong = items.filter((item) => typeof item !== 'string' && !isSkipped(item));
    if (wrong.length)
      refuse('block', String(wrong), path, 'Use an object, or a string of class names.');
  }
  return items.filter(Boolean) as string[];
}

function parseOwnBlock(
  { '@class': classes, ...styles }: Data,
  terms: Term[],
  path: Path,
  context: ElementContext,
): ParsedBlock {
  return {
    terms,
    declarations: parseBlock(styles, path, context),
    classes: parseClasses(classes, path),
    label: DEV && labelOf(path),
  };
}

/** The text that makes a sheet's markers its own. Key order is meaning, so it is kept. */
export function identify(source: Data): string {
  try {
    return hash(JSON.stringify(source));
  } catch {
    // What JSON cannot hold, the parser refuses further on, with its path.
    return '';
  }
}

/** The parser: reads element-keyed objects into validated blocks. */
export function parseSheet(
  input: unknown,
  expand: Expand = entriesOf,
  identity?: string,
): ParsedSheet {
  const source = expectData(input, []);
  const variants: Variants = new Map();
  const elements = new Map<string, ParsedElement & { defaults: Map<string, string> }>();
  const markers = new Map<string, string>();

  const markerOf: MarkerOf = (name, path) => {
    if (!Object.hasOwn(source, name)) {
      refuse('element', name, path, DEV && suggest(name, Object.keys(source)));
    }
    const marker = `ref-${hash((identity ??= identify(source)) + name)}`;
    markers.set(name, marker);
    return marker;
  };

  for (const [name, element] of Object.entries(source)) {
    const { '@variants': variantBlocks, '@defaults': defaults, ...base } = toData(element);
    const context = { markerOf, expand, entries: 0 };
    const blocks = [parseOwnBlock(base, [], [name], context)];

    const path = [name, '@variants'];
    for (const [key, block] of Object.entries(expectData(variantBlocks || {}, path))) {
      const terms = parseVariantKey(key, variants, path);
      blocks.push(parseOwnBlock(toData(block), terms, [...path, key], context));
    }

    elements.set(name, {
      blocks: blocks.sort((a, b) => +(a.terms.length > 1) - +(b.terms.length > 1)),
      variants: [...new Set(blocks.flatMap(({ terms }) => terms.map((term) => term.variant)))],
      defaults: new Map(
        Object.entries(expectData(defaults || {}, [name, '@defaults']))
          .filter(([, value]) => value === false || !isSkipped(value))
          .map(([variant, value]) => [variant, String(value)]),
      ),
    });
  }

  const sheetDefaults = new Map<string, string>();
  for (const [name, { defaults }] of elements) {
    for (const [variant, value] of defaults) {
      if (DEV) checkDefault(variant, value, variants, [name, '@defaults']);
      if (!sheetDefaults.has(variant)) sheetDefaults.set(variant, value);
    }
  }
  for (const [name, element] of elements) {
    element.defaults = new Map([...sheetDefaults, ...element.defaults]);
    if (markers.has(name)) element.blocks[0]!.classes.push(markers.get(name)!);
  }
  return elements;
}

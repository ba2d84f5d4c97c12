import { type Data, isData, isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { hash } from '../hash';
import { jsonOf } from '../json';
import {
  type BlockModel,
  type ElementModel,
  LABEL_PREFIX,
  mapDeclarations,
  type SheetModel,
  type Term,
} from '../model/sheet';
import { variantsOf } from '../model/variants';
import { suggest } from '../nearest';
import { type ElementContext, type Expand, expectData, parseBlock, spend } from './block';
import { ELEMENT_SCOPE } from './scope';
import type { MarkerOf } from './selector';
import { checkDefault, parseVariantKey } from './variants';
import { warnOfCssAsClasses } from './warnings';

function labelOf([element, , variantKey]: Path): string {
  return `${LABEL_PREFIX}${element}${variantKey ? `/${variantKey}` : ''}`.replace(/\s/g, '');
}

/** A string or an array in place of a block stands for outside class names. */
export function toData(block: unknown): Data {
  return isData(block) ? block : { '@class': block };
}

function checkClasses(value: unknown, path: Path): void {
  const wrong = [value].flat().filter((item) => typeof item !== 'string' && !isSkipped(item));
  if (wrong.length) refuse('block', wrong, path, 'Use one object (or class names).');
}

const ELEMENT_KEYS = /^@(class|variants|defaults)$/;
const VARIANT_KEYS = /^@class$/;

function parseOwnBlock(
  block: Data,
  terms: readonly Term[],
  path: Path,
  context: ElementContext,
): BlockModel {
  const classes = block['@class'];
  const parsed = {
    terms,
    declarations: parseBlock(
      block,
      ELEMENT_SCOPE,
      path,
      context,
      terms.length ? VARIANT_KEYS : ELEMENT_KEYS,
    ),
    classes: classes ? ([classes].flat().filter((each) => each) as string[]) : [],
  };
  if (classes || DEV) checkClasses(classes, path);
  if (DEV) warnOfCssAsClasses(parsed.classes, path);
  return DEV ? { ...parsed, label: labelOf(path) } : parsed;
}

/** Checks the defaults, and notes the sheet's values for the warning about unknown ones. */
function checkVariants(elements: SheetModel): void {
  const known = variantsOf(elements.values());
  for (const [name, { blocks, defaults }] of elements) {
    blocks[0]!.known = known;
    for (const [variant, choice] of Object.entries(defaults))
      checkDefault(variant, String(choice), known, [name, '@defaults']);
  }
}

/** Layers rank by their first mention. A statement keeps that order, whichever atom comes first. */
function withLayerOrder(sheet: SheetModel, layers: ReadonlySet<string>): SheetModel {
  const css = `@layer ${[...layers].join()};`;
  const needs = [{ name: hash(css), css }];
  return mapDeclarations(sheet, (declaration) => ({ ...declaration, needs }));
}

/** The text that makes a sheet's markers its own. Key order is meaning, so it is kept. */
export function identify(source: Data): string {
  return hash(jsonOf(source) ?? '');
}

export interface Reading {
  readonly expand?: Expand | undefined;
  /** Gives what stands in for `identify`. Most sheets have no marker, and never ask. */
  readonly identify?: (() => string) | undefined;
  readonly isWritten?: boolean;
}

function readDefaults(given: unknown, name: string): Data {
  if (!given) return {};
  if (DEV) expectData(given, [name, '@defaults']);
  // An empty entry would hide the default that another element gives.
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value != null));
}

function parseElement(name: string, element: Data, context: ElementContext): ElementModel {
  const blocks = [parseOwnBlock(element, [], [name], context)];
  const compounds: BlockModel[] = [];
  const used = new Set<string>();

  const path = [name, '@variants'];
  const byKey = expectData(element['@variants'] || {}, path);
  for (const key in byKey) {
    spend(context, 1, 0, key, path);
    const terms = parseVariantKey(key, path);
    terms.forEach((term) => used.add(term.name));
    (terms.length > 1 ? compounds : blocks).push(
      parseOwnBlock(toData(byKey[key]), terms, [name, '@variants', key], context),
    );
  }
  const defaults = readDefaults(element['@defaults'], name);
  return { blocks: blocks.concat(compounds), variantNames: [...used], defaults };
}

/** Gives each element the defaults of the others, where it has none. The first to give one wins. */
function shareDefaults(elements: Map<string, ElementModel>): void {
  const shared = [...elements.values()].reduce(
    (earlier, { defaults }) => ({ ...defaults, ...earlier }),
    {},
  );
  for (const [name, element] of elements) {
    elements.set(name, { ...element, defaults: { ...shared, ...element.defaults } });
  }
}

/** The parser: reads element-keyed objects into validated blocks. */
export function parseSheet(input: unknown, reading: Reading = {}): SheetModel {
  const source = expectData(input, []);
  const { expand, isWritten } = reading;
  const layers = new Set<string>();
  let identity: string | undefined;
  const elements = new Map<string, ElementModel>();
  const marked = new Set<string>();

  const markerOf: MarkerOf = (name, path) => {
    if (!Object.hasOwn(source, name)) {
      refuse('element', name, path, DEV && suggest(name, Object.keys(source)));
    }
    marked.add(name);
    return `ref-${hash((identity ??= reading.identify?.() ?? identify(source)) + name)}`;
  };

  for (const name in source) {
    const context = { expand, isWritten, markerOf, layers, count: 0, length: 0 };
    elements.set(name, parseElement(name, toData(source[name]), context));
  }

  if (DEV) checkVariants(elements);
  if (elements.size > 1) shareDefaults(elements);
  marked.forEach((name) => elements.get(name)?.blocks[0]!.classes.push(markerOf(name, [])));
  return layers.size > 1 ? withLayerOrder(elements, layers) : elements;
}

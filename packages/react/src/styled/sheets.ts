import {
  childOf,
  type CreateSheet,
  createSheet,
  type Data,
  DEV,
  hash,
  isData,
  LABEL_PREFIX,
  layerElements,
  type ParsedElement,
  type ParsedSheet,
  refuse,
  type SheetSource,
  suggest,
  type Surroundings,
  type ThemeState,
  toData,
  type Trail,
  variantsOf,
} from '@atomsheet/core/internal';

/** The element that a block becomes. */
export const ROOT = 'root';

/** One element of a sheet. */
export interface Part {
  readonly sheet: SheetSource;
  readonly element: string;
}

export function elementOf({ sheet, element }: Part, surroundings?: Surroundings): ParsedElement {
  const parsed = sheet.parse(surroundings);
  return (
    parsed.get(element) ??
    refuse('element', element, ['styled()'], DEV && suggest(element, parsed.keys()))
  );
}

/** The element whose variants reach the others: `root`, or else the first. */
export function rootOf(parsed: ParsedSheet): string {
  return parsed.has(ROOT) ? ROOT : (parsed.keys().next().value ?? ROOT);
}

/** A default may name a value that only the parent has. An empty block makes it known here too. */
function withInheritedValues(block: Data, parent: Part | undefined): Data {
  const defaults = block['@defaults'];
  if (!parent || !isData(defaults)) return block;

  const variants = variantsOf([elementOf(parent)]);
  const known = Object.entries(defaults)
    .filter(([name, value]) => variants.get(name)?.has(String(value)))
    .map(([name, value]) => `${name}:${String(value)}`);
  const own = (block['@variants'] || {}) as Data;
  const added = known.filter((key) => !Object.hasOwn(own, key)).map((key) => [key, {}]);
  return { ...block, '@variants': { ...own, ...Object.fromEntries(added) } };
}

/** A named sheet with no system borrows the system of a theme that restyles it. */
function createRestylableSheet(factory: Parameters<CreateSheet>[0], name: string): SheetSource {
  const plain = createSheet(factory);
  const bySystem = new WeakMap<object, SheetSource>();

  return {
    name,
    parse(surroundings) {
      const themes = (surroundings?.themes ?? [surroundings?.theme]) as unknown as ThemeState[];
      const settings = themes.find((theme) => theme?.settings.restyled.has(name))?.settings;
      if (!settings) return plain.parse();
      if (!bySystem.has(settings)) bySystem.set(settings, settings.createSheet!(factory, { name }));
      return bySystem.get(settings)!.parse(surroundings);
    },
  };
}

interface BlockSheetOptions {
  readonly create: CreateSheet | undefined;
  readonly name: string | undefined;
  readonly parent: Part | undefined;
}

/** The sheet for a block, or for a factory of one. */
export function sheetOfBlock(
  styles: unknown,
  { create, name, parent }: BlockSheetOptions,
): SheetSource {
  const factory: Parameters<CreateSheet>[0] = (css) => ({
    [ROOT]: withInheritedValues(
      toData(typeof styles === 'function' ? styles(css) : styles),
      parent,
    ),
  });
  if (create) return create(factory, { name });
  return name ? createRestylableSheet(factory, name) : createSheet(factory);
}

interface LayeredNode extends Trail<ParsedElement> {
  parsed?: ParsedSheet;
}

/** A sheet whose `root` is a component's styles over those of the component that it extends. */
export function layerSheets(parent: Part, own: Part): SheetSource {
  const results: LayeredNode = { trail: [] };
  return {
    name: own.sheet.name,
    createSibling: own.sheet.createSibling ?? parent.sheet.createSibling,
    isThemed: () => !!(own.sheet.isThemed?.() || parent.sheet.isThemed?.()),
    parse(surroundings) {
      const base = elementOf(parent, surroundings);
      const top = elementOf(own, surroundings);
      const node = childOf(childOf(results, base), top);
      return (node.parsed ??= new Map([[ROOT, layerElements(base, top)]]));
    },
  };
}

/** An element with nothing but classes: the markers of a component and of those that it extends. */
export function markerElement(classes: string[], name: string): ParsedElement {
  const label = DEV && `${LABEL_PREFIX}${name.replace(/\s/g, '')}`;
  return {
    blocks: [
      { terms: [], declarations: [], classes: label ? [label, ...classes] : classes, label },
    ],
    variantNames: [],
    defaults: {},
  };
}

/** A class that is the same in every process, and differs for components that differ. */
export function markerOf(part: Part, identity: string): string {
  const blocks = elementOf(part).blocks.map(({ terms, classes, declarations }) => [
    terms.map(({ name, values }) => [name, values]),
    classes,
    declarations.map(({ slot, text }) => slot + text),
  ]);
  return `ref-${hash(identity + part.element + blocks.join())}`;
}

import {
  cachedWeakly,
  type Data,
  DEV,
  hash,
  isData,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import {
  type CreateSheet,
  type Helpers,
  layerElements,
  type Resolvable,
  type ResolvableSheet,
  type SheetSource,
  type Surroundings,
} from '@atomsheet/core/internal';
import { LABEL_PREFIX, shareOrigin, variantsOf } from '@atomsheet/core/model';
import { toData } from '@atomsheet/core/parser';
import { isPrecompiled, themesIn } from '@atomsheet/system/internal';

/** The element that a block becomes. */
export const ROOT = 'root';

/** One element of a sheet. */
export interface Part {
  readonly sheet: SheetSource;
  readonly element: string;
}

export function elementOf({ sheet, element }: Part, surroundings?: Surroundings): Resolvable {
  const parsed = sheet.parse(surroundings);
  return (
    parsed.get(element) ??
    refuse('element', element, ['styled()'], DEV && suggest(element, parsed.keys()))
  );
}

/** The element whose variants reach the others: `root`, or else the first. */
export function rootOf(parsed: ResolvableSheet): string {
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
function createRestylableSheet(
  plain: SheetSource,
  factory: Parameters<CreateSheet>[0],
  name: string,
): SheetSource {
  const bySystem = new WeakMap<object, SheetSource>();

  return {
    name,
    parse(surroundings) {
      const settings = themesIn(surroundings).find((theme) =>
        theme?.settings.family.restyled.has(name),
      )?.settings;
      if (!settings) return plain.parse();
      const sheet = cachedWeakly(bySystem, settings, () =>
        settings.createSheet!(factory, { name }),
      );
      return sheet.parse(surroundings);
    },
  };
}

interface BlockSheetOptions {
  /** That of the system, if there is one. */
  readonly create: CreateSheet | undefined;
  readonly createPlain: CreateSheet;
  readonly name: string | undefined;
  readonly parent: Part | undefined;
}

/** The sheet for a block, or for a factory of one. */
export function sheetOfBlock(
  styles: unknown,
  { create, createPlain, name, parent }: BlockSheetOptions,
): SheetSource {
  if (create && isPrecompiled(styles)) return create(styles, { name });

  const factory = (css: Helpers): object => ({
    [ROOT]: withInheritedValues(
      toData(typeof styles === 'function' ? styles(css) : styles),
      parent,
    ),
  });
  const sheet =
    create?.(factory, { name }) ??
    (name ? createRestylableSheet(createPlain(factory), factory, name) : createPlain(factory));
  if (DEV) shareOrigin(factory, sheet);
  return sheet;
}

/** A sheet whose `root` is a component's styles over those of the component that it extends. */
export function layerSheets(parent: Part, own: Part): SheetSource {
  const byBase = new WeakMap<Resolvable, WeakMap<Resolvable, ResolvableSheet>>();
  return {
    name: own.sheet.name,
    createSibling: own.sheet.createSibling ?? parent.sheet.createSibling,
    isThemed: () => !!(own.sheet.isThemed?.() || parent.sheet.isThemed?.()),
    parse(surroundings) {
      const base = elementOf(parent, surroundings);
      const top = elementOf(own, surroundings);
      const byTop = cachedWeakly(byBase, base, () => new WeakMap<Resolvable, ResolvableSheet>());
      return cachedWeakly(byTop, top, () => new Map([[ROOT, layerElements(base, top)]]));
    },
  };
}

/** An element with nothing but classes: the markers of a component and of those that it extends. */
export function markerElement(classes: string[], name: string): Resolvable {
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

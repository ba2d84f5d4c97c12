import { cachedWeakly, type Data, isClassFunction, textOfClasses } from '@atomsheet/core/common';
import {
  descend,
  type Rendered,
  type ResolvableSheet,
  resultOf,
  type Store,
  type Surroundings,
} from '@atomsheet/core/internal';
import type { ElementType } from 'react';
import { CSS_ELEMENT } from './css-prop';
import type { Definition } from './definition';
import { fillIn, isNativeState, propsSetBy } from './props';
import { elementOf } from './sheets';

/** What a component renders. */
interface Resolved {
  readonly type: ElementType;
  readonly attributes: Record<string, unknown>;
  /** Nothing yet, if `className` waits for a state. */
  readonly rendered: Rendered | undefined;
}

const namesBySheet = /* @__PURE__ */ new WeakMap<ResolvableSheet, ReadonlySet<string>>();

function listVariantNames(parsed: ResolvableSheet): ReadonlySet<string> {
  return new Set([...parsed.values()].flatMap(({ variantNames }) => variantNames));
}

/** The variants of all the elements of a sheet. */
function variantNamesOf(parsed: ResolvableSheet): ReadonlySet<string> {
  return cachedWeakly(namesBySheet, parsed, listVariantNames);
}

/** What a root hands to its parts: its choices for the variants of their sheet. */
export function variantsFor(parsed: ResolvableSheet, selection: Data): Data {
  return Object.fromEntries(
    [...variantNamesOf(parsed)]
      .filter((name) => Object.hasOwn(selection, name) && selection[name] !== undefined)
      .map((name) => [name, selection[name]]),
  );
}

/** The props of one render. */
interface Input {
  readonly given: Data;
  /** The component's and the theme's default props, weakest first. */
  readonly defaults: readonly Data[];
  /** The props with those defaults, and with the variants of the root if this is a part. */
  readonly selection: Data;
  /** Whether the rules must be known at once, as in a Server Component. */
  readonly isFinal?: boolean;
}

/** Sorts a component's props into styles and attributes. */
export function resolveProps(
  definition: Definition,
  { given, defaults, selection, isFinal }: Input,
  store: Store,
  surroundings?: Surroundings,
): Resolved {
  const { part, markerElement, propRules, family } = definition.details();
  const element = elementOf(part, surroundings);
  const ownNames = variantNamesOf(part.sheet.parse(surroundings));
  const familyNames = family && variantNamesOf(family.sheet.parse(surroundings));

  const all = fillIn(
    given,
    propRules.length ? [...defaults, ...propsSetBy(propRules, selection, element)] : defaults,
  );
  const { reader } = definition;
  const cssSheet = all.css
    ? reader.readCss(all.css, part.sheet.createSibling ?? reader.createSheet)
    : undefined;
  const type = (all.as as ElementType | undefined) ?? definition.type;
  const attributes: Record<string, unknown> = {};

  for (const name in all) {
    const isVariant = ownNames.has(name) || familyNames?.has(name);
    if (
      isVariant
        ? definition.forward.includes(name) || isNativeState(name, all[name], type)
        : name !== 'as' && name !== 'css'
    ) {
      attributes[name] = all[name];
    }
  }

  const own = descend(descend(undefined, markerElement, selection), element, selection);
  const cssElement = cssSheet?.parse(surroundings).get(CSS_ELEMENT);
  function renderWith(className: unknown): Rendered {
    const merged = className
      ? descend(own, store.elementOf(textOfClasses(className)), selection)
      : own;
    return resultOf(cssElement ? descend(merged, cssElement, selection) : merged, selection);
  }

  const { className } = all;
  if (isClassFunction(className) && typeof type !== 'string' && !isFinal) {
    attributes.className = (...state: unknown[]) => store.commit(renderWith(className(...state)));
    return { type, attributes, rendered: undefined };
  }
  const rendered = renderWith(className);
  attributes.className = store.commit(rendered);
  return { type, attributes, rendered };
}

import {
  type Data,
  type ParsedElement,
  type ParsedSheet,
  type SheetSource,
  type Surroundings,
} from '@atomsheet/core/internal';
import type { ElementType } from 'react';
import { CSS_ELEMENT } from './css-prop';
import type { Definition } from './definition';
import { fillIn, isNativeState, propsSetBy } from './props';
import { elementOf } from './sheets';

/** What a component renders, short of its class string. */
export interface Resolved {
  readonly type: ElementType;
  readonly attributes: Record<string, unknown>;
  /** Its own styles. `className` goes over them, and then `css`. */
  readonly own: ParsedElement[];
  readonly css: ParsedElement | undefined;
}

const namesBySheet = /* @__PURE__ */ new WeakMap<ParsedSheet, ReadonlySet<string>>();

/** The variants of all the elements of a sheet. */
export function variantNamesOf(parsed: ParsedSheet): ReadonlySet<string> {
  let names = namesBySheet.get(parsed);
  if (!names) {
    names = new Set(
      [...parsed.values()].flatMap(({ variants }) => variants.map(({ name }) => name)),
    );
    namesBySheet.set(parsed, names);
  }
  return names;
}

/** Sorts a component's props into styles and attributes. Defaults are already filled in. */
export function resolveProps(
  definition: Definition,
  props: Data,
  selection: Data,
  cssSheet: SheetSource | undefined,
  surroundings: Surroundings | undefined,
): Resolved {
  const { part, markerElement, propRules, family } = definition.details();
  const element = elementOf(part, surroundings);
  const ownNames = variantNamesOf(part.sheet.parse(surroundings));
  const familyNames = family && variantNamesOf(family.sheet.parse(surroundings));

  const all = propRules.length ? fillIn(props, propsSetBy(propRules, selection, element)) : props;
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
  return {
    type,
    attributes,
    own: [markerElement, element],
    css: cssSheet?.parse(surroundings).get(CSS_ELEMENT),
  };
}

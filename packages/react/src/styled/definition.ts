import { type Data, DEV, entriesOf, refuse, suggest } from '@atomsheet/core/common';
import type { CreateSheet, Resolvable, SheetSource } from '@atomsheet/core/internal';
import { describeOrigin, shareOrigin, variantsOf } from '@atomsheet/core/model';
import { expectData, parseVariantKey } from '@atomsheet/core/parser';
import type { ElementType } from 'react';
import { nameOf } from '../component-name';
import type { PropRule } from './props';
import type { Reader } from './reader';
import {
  elementOf,
  layerSheets,
  markerElement,
  markerOf,
  type Part,
  ROOT,
  rootOf,
  sheetOfBlock,
} from './sheets';

export interface StyledSettings {
  readonly name?: string;
  readonly element?: string;
  readonly defaultProps?: Data;
  readonly variantProps?: Data;
  readonly forward?: readonly string[];
}

/** What can be known of a component only once its sheet is parsed. */
interface Details {
  readonly part: Part;
  readonly markers: string[];
  readonly markerElement: Resolvable;
  readonly propRules: readonly PropRule[];
  /** The sheet with several elements that it takes its styles from, if there is one. */
  readonly family: { readonly sheet: SheetSource; readonly isRoot: boolean } | undefined;
}

/** A styled component, apart from how it is rendered. */
export interface Definition {
  /** What it renders. A component that extends another renders what that one does. */
  readonly type: ElementType;
  readonly displayName: string;
  readonly sheet: SheetSource;
  /** The same without the component that it extends. */
  readonly ownSheet: SheetSource;
  readonly reader: Reader;
  /** The names by which themes know it and the components that it extends, oldest first. */
  readonly names: readonly string[];
  readonly defaultProps: readonly Data[];
  readonly forward: readonly string[];
  readonly details: () => Details;
}

export const DEFINITION = /* @__PURE__ */ Symbol.for('atomsheet.styled');

export function definitionOf(type: unknown): Definition | undefined {
  // A reference to a client component throws when an unknown member is read.
  return DEFINITION in Object(type)
    ? (type as { [DEFINITION]: Definition })[DEFINITION]
    : undefined;
}

function readPropRules(rules: Data, part: Part, name: string): PropRule[] {
  const path = [name, 'variantProps'];
  const known = variantsOf(part.sheet.parse().values());

  return entriesOf(rules).map(([key, props]) => {
    const terms = parseVariantKey(key, path);
    for (const { name: variant, values } of terms) {
      const all = [...(known.get(variant) ?? [])];
      const unknown = values.find((value) => !all.includes(value));
      if (unknown)
        refuse(
          'variant key',
          key,
          path,
          DEV && `Give "@variants" this value first. ${suggest(unknown, all)}`,
        );
    }
    return { terms, props: expectData(props, [...path, key]) };
  });
}

interface Making {
  /** That of the system, if there is one. */
  readonly create: CreateSheet | undefined;
  readonly reader: Reader;
  /** The class that the compiler gave to the component, or in the build, what gives it for the usual one. */
  readonly marker: string | ((usual: string) => string) | undefined;
}

export function define(
  type: ElementType,
  styles: unknown,
  settings: StyledSettings,
  { create, reader, marker }: Making,
): Definition {
  if (!type) refuse('component', type, ['styled()'], 'Pass a tag name or a component.');

  const parent = definitionOf(type);
  const given =
    typeof (styles as SheetSource | undefined)?.parse === 'function'
      ? (styles as SheetSource)
      : undefined;
  // A theme's default props for a named sheet are meant for its root, not for each of its parts.
  const name = settings.name ?? ((settings.element ?? ROOT) === ROOT ? given?.name : undefined);
  const displayName = name ?? `Styled(${nameOf(type)})`;

  // Nothing is parsed until it is needed, so each part looks up its element's name late.
  const parentPart: Part | undefined = parent && {
    sheet: parent.sheet,
    get element() {
      return parent.details().part.element;
    },
  };
  const own: Part = {
    sheet:
      given ??
      sheetOfBlock(styles, {
        create: create ?? parent?.sheet.createSibling,
        createPlain: reader.createSheet,
        name,
        parent: parentPart,
      }),
    get element() {
      return given ? (settings.element ?? rootOf(given.parse())) : ROOT;
    },
  };
  const sheet = parentPart ? layerSheets(parentPart, own) : own.sheet;

  let details: Details | undefined;
  let isReading = false;

  function readDetails(): Details {
    const inherited = parent?.details();
    const part = { sheet, element: parent ? ROOT : own.element };
    elementOf(part);
    const identity =
      (name ?? '') + (inherited?.markers.join() ?? (typeof type === 'string' ? type : ''));
    const last = typeof marker === 'string' ? marker : (marker ?? String)(markerOf(own, identity));
    const markers = [...(inherited?.markers ?? []), last];
    const parsed = given?.parse();
    return {
      part,
      markers,
      markerElement: markerElement(markers, (DEV && describeOrigin(definition)) || displayName),
      propRules: [
        ...(inherited?.propRules ?? []),
        ...readPropRules(settings.variantProps ?? {}, part, displayName),
      ],
      family:
        given && parsed!.size > 1
          ? { sheet: given, isRoot: own.element === rootOf(parsed!) }
          : inherited?.family,
    };
  }

  const definition: Definition = {
    type: parent?.type ?? type,
    displayName,
    sheet,
    ownSheet: own.sheet,
    reader,
    names: [...(parent?.names ?? []), ...(name ? [name] : [])],
    defaultProps: [
      ...(parent?.defaultProps ?? []),
      ...(settings.defaultProps ? [settings.defaultProps] : []),
    ],
    forward: [...(parent?.forward ?? []), ...(settings.forward ?? [])],
    details() {
      if (details) return details;
      if (isReading)
        refuse(
          'selector',
          displayName,
          [displayName],
          DEV && 'In its own styles, a component is "&".',
        );
      isReading = true;
      try {
        return (details = readDetails());
      } finally {
        isReading = false;
      }
    },
  };
  if (DEV && !given) shareOrigin(own.sheet, definition);
  return definition;
}

import type { Data, SheetSource } from '@atomsheet/core/internal';
import * as React from 'react';
import { definitionOf } from '../styled/definition';

/** The prop by which a part gets the variants of its root. */
export const FROM_ROOT = '$fromRoot';

/**
 * Hands a root's variants to the parts that are written among its children. A Server Component has
 * no context, so a part that some other component renders is out of reach.
 */
export function handDown(node: unknown, sheet: SheetSource, variants: Data): unknown {
  if (Array.isArray(node)) {
    const items = node.map((item) => handDown(item, sheet, variants));
    return items.some((item, index) => item !== node[index]) ? items : node;
  }
  if (!React.isValidElement<Data>(node)) return node;

  const family = definitionOf(node.type)?.details().family;
  const isOurs = family?.sheet === sheet;
  if (isOurs && family.isRoot) return node;

  const children = handDown(node.props.children, sheet, variants);
  const added = isOurs ? { [FROM_ROOT]: variants } : {};
  if (children !== node.props.children) {
    return React.cloneElement(node, added, ...childList(children));
  }
  return isOurs ? React.cloneElement(node, added) : node;
}

/** Children as arguments, for which React asks no keys. */
export function childList(children: unknown): React.ReactNode[] {
  return (Array.isArray(children) ? children : [children]) as React.ReactNode[];
}

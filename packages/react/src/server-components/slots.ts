import type { Data } from '@atomsheet/core/common';
import type { SheetSource } from '@atomsheet/core/internal';
import * as React from 'react';
import { definitionOf } from '../styled/definition';

/** The prop by which a part gets the variants of its root. */
export const FROM_ROOT = '$fromRoot';

/**
 * Hands a root's variants to the parts that are written among its children. A Server Component has
 * no context, so a part that some other component renders is out of reach.
 */
export function handDown(node: unknown, sheet: SheetSource, variants: Data, key?: string): unknown {
  if (Array.isArray(node)) {
    // React asks for a key on a copy in a list, even where the original needed none.
    const items = node.map((item, index) => handDown(item, sheet, variants, `slot-${index}`));
    return items.some((item, index) => item !== node[index]) ? items : node;
  }
  if (!React.isValidElement<Data>(node)) return node;

  const family = definitionOf(node.type)?.details().family;
  const isOurs = family?.sheet === sheet;
  if (isOurs && family.isRoot) return node;

  const children = handDown(node.props.children, sheet, variants);
  if (!isOurs && children === node.props.children) return node;
  return React.cloneElement(node, {
    key: node.key ?? key,
    ...(isOurs && { [FROM_ROOT]: variants }),
    ...(children !== node.props.children && { children }),
  });
}

import { cachedWeakly, type Data, DEV } from '@atomsheet/core/common';
import type { Rendered } from '@atomsheet/core/internal';
import type { ReactNode } from 'react';
import type { Definition } from '../styled/definition';
import { fillIn } from '../styled/props';
import { resolveProps, variantsFor } from '../styled/resolve';
import { carry } from './boundary';
import { requestStore } from './request';
import { FROM_ROOT, handDown } from './slots';
import { encode, type Wire } from './wire';

const tagWires = /* @__PURE__ */ new WeakMap<Rendered, Wire>();
const componentWires = /* @__PURE__ */ new WeakMap<Rendered, Wire>();
const warned = /* @__PURE__ */ new WeakSet<Definition>();

function warnIfThemed(definition: Definition): void {
  if (warned.has(definition) || !definition.sheet.isThemed?.()) return;
  warned.add(definition);
  console.warn(
    `Atomsheet: ${definition.displayName} differs from theme to theme, but a Server Component ` +
      "cannot see a ThemeProvider. Use getStyles(sheet, { theme }), or a 'use client' file.",
  );
}

/** Renders a styled component with no hooks. */
export function renderOnServer(definition: Definition, props: Data, ref: unknown): ReactNode {
  if (DEV) warnIfThemed(definition);
  const { [FROM_ROOT]: fromRoot, ...given } = props;
  const { family } = definition.details();
  const store = requestStore();

  const defaults = definition.defaultProps;
  const selection = fillIn(given, fromRoot ? [...defaults, fromRoot as Data] : defaults);
  const { type, attributes, rendered } = resolveProps(
    definition,
    { given, defaults, selection, isFinal: true },
    store,
  );

  if (ref) attributes.ref = ref;
  if (family?.isRoot) {
    const variants = variantsFor(family.sheet.parse(), selection);
    if (attributes.children)
      attributes.children = handDown(attributes.children, family.sheet, variants);
  }
  // A component may merge the classes that it gets. A tag only shows them.
  const mayMerge = typeof type !== 'string';
  const wires = mayMerge ? componentWires : tagWires;
  const wire = cachedWeakly(wires, rendered!, ({ rules }) => encode(rules, mayMerge));
  return carry(type, attributes, wire);
}

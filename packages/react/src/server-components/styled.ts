import { cached, type Data, DEV } from '@atomsheet/core/internal';
import * as React from 'react';
import type { Definition } from '../styled/definition';
import { fillIn } from '../styled/props';
import { resolveProps, variantsFor } from '../styled/resolve';
import { carry } from './boundary';
import { requestStore, rulesOf } from './request';
import { childList, FROM_ROOT, handDown } from './slots';
import { encode, type Wire } from './wire';

const wires = /* @__PURE__ */ new Map<string, Wire>();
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
export function renderOnServer(definition: Definition, props: Data, ref: unknown): React.ReactNode {
  if (DEV) warnIfThemed(definition);
  const { [FROM_ROOT]: fromRoot, ...given } = props;
  const { family } = definition.details();
  const store = requestStore();

  const defaults = definition.defaultProps;
  const selection = fillIn(given, fromRoot ? [...defaults, fromRoot as Data] : defaults);
  const { type, attributes } = resolveProps(definition, { given, defaults, selection }, store);

  if (ref) attributes.ref = ref;
  if (family?.isRoot) {
    const variants = variantsFor(family.sheet.parse(), selection);
    const children = handDown(attributes.children, family.sheet, variants);
    if (children !== attributes.children) {
      attributes.children = Array.isArray(children)
        ? React.createElement(React.Fragment, null, ...childList(children))
        : children;
    }
  }
  const wire = cached(wires, String(attributes.className), (name) => encode(rulesOf(name, store)));
  return carry(type, attributes, wire);
}

import type { Data } from '@atomsheet/core/common';
import * as React from 'react';
import { Carrier } from './carrier';
import type { Wire } from './wire';

/** Whether a value is what a Server Component sees of an export of a `'use client'` module. */
export function isClientReference(value: unknown): boolean {
  return (
    (value as { $$typeof?: symbol } | undefined)?.$$typeof === Symbol.for('react.client.reference')
  );
}

/** Renders an element together with its rules. */
export function carry(type: React.ElementType, props: Data, $rules: Wire): React.ReactElement {
  // With every rule in a CSS file, a tag needs no client component.
  if (typeof type === 'string' && !$rules.length) return React.createElement(type, props);
  if (typeof type === 'string' || isClientReference(type)) {
    return React.createElement(Carrier, { ...props, $rules, $type: type });
  }
  // Another Server Component cannot be a prop.
  const rules = React.createElement(Carrier, { $rules });
  return React.createElement(React.Fragment, null, rules, React.createElement(type, props));
}

'use client';

import { hash } from '@atomsheet/core/common';
import { defaultEngine } from '@atomsheet/core/internal';
import { extractedNames } from '@atomsheet/core/target';
import * as React from 'react';
import { EngineContext } from '../provider';
import { decode, type Wire } from './wire';

interface CarrierProps {
  $rules: Wire;
  /** What to render with the other props. Without it, only the rules are added. */
  $type?: React.ElementType;
  [prop: string]: unknown;
}

/**
 * Brings a Server Component's rules to the page. It takes the place of the element itself, so that
 * a parent which clones its child, as `asChild` does, still reaches that element.
 */
export function Carrier({ $rules, $type, ...props }: CarrierProps): React.ReactNode {
  const provided = React.useContext(EngineContext);
  const rules = decode($rules);
  const element = $type && React.createElement($type, props);

  // With no provider React places the rules. A component still needs them known, to merge them.
  const hasDefaultEngine = !!globalThis.document || extractedNames.size > 0;
  const mayMerge = typeof $type !== 'string' && hasDefaultEngine;
  const engine = provided ?? (mayMerge ? defaultEngine() : undefined);
  if (engine) rules.forEach(engine.store.add);
  if (provided) return element;

  const missing = rules.filter((rule) => !extractedNames.has(rule.name));
  if (!missing.length) return element;

  const href = `atomsheet-${hash(missing.map((rule) => rule.name).join())}`;
  const css = missing.map((rule) => rule.css).join('\n');
  const style = React.createElement('style', { href, precedence: 'atomsheet' }, css);
  return React.createElement(React.Fragment, null, style, element);
}

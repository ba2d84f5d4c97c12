import { type Data, isData } from '@atomsheet/core/common';
import { choiceOf, holds, initialOf, type Resolvable } from '@atomsheet/core/internal';
import type { Term } from '@atomsheet/core/model';

/** Props that a component sets while some terms hold. */
export interface PropRule {
  readonly terms: readonly Term[];
  readonly props: Data;
}

/** The props, with defaults for those that are `undefined`. Later defaults win. */
export function fillIn(props: Data, defaults: readonly Data[]): Data {
  if (!defaults.length) return props;
  const filled: Record<string, unknown> = Object.assign({}, ...defaults);
  for (const name of Object.keys(props)) {
    if (props[name] !== undefined) filled[name] = props[name];
  }
  return filled;
}

/** A prop cannot follow the width, so a responsive choice counts as its initial value. */
function plainValueOf(choice: unknown): unknown {
  return isData(choice) ? initialOf(choice) : choice;
}

export function propsSetBy(
  rules: readonly PropRule[],
  selection: Data,
  element: Resolvable,
): Data[] {
  return rules
    .filter(({ terms }) =>
      terms.every((term) => holds(term, plainValueOf(choiceOf(selection, term.name)), element)),
    )
    .map((rule) => rule.props);
}

/** The boolean attributes that a variant may be named after, with the tags that have them. */
const STATE_ATTRIBUTES = /* @__PURE__ */ new Map([
  ['disabled', /^(?:button|fieldset|input|optgroup|option|select|textarea)$/],
  ['required', /^(?:input|select|textarea)$/],
  ['readOnly', /^(?:input|textarea)$/],
  ['checked', /^input$/],
  ['multiple', /^(?:input|select)$/],
  ['selected', /^option$/],
  ['open', /^(?:details|dialog)$/],
  ['hidden', /./],
  ['inert', /./],
]);

/** Whether a variant is also an attribute of what the component renders. */
export function isNativeState(name: string, value: unknown, type: unknown): boolean {
  if (isData(value)) return false;
  if (name[4] === '-' && /^(?:aria|data)-/.test(name)) return true;
  return typeof type === 'string'
    ? typeof value === 'boolean' && !!STATE_ATTRIBUTES.get(name)?.test(type)
    : name === 'disabled';
}

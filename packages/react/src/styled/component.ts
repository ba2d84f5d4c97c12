import { cachedWeakly, type Data, sharedByCopies } from '@atomsheet/core/common';
import type { SheetSource } from '@atomsheet/core/internal';
import * as React from 'react';
import { useEngine } from '../provider';
import { useSurroundings, useThemeDefaults } from '../use-theme-props';
import type { Definition } from './definition';
import { fillIn } from './props';
import { resolveProps, variantsFor } from './resolve';

const NO_VARIANTS: Data = {};

const contexts = /* @__PURE__ */ sharedByCopies(
  'slot contexts',
  () => new WeakMap<SheetSource, React.Context<Data>>(),
);

/** Carries the variants of a sheet's root to the components for its other elements. */
function contextOf(sheet: SheetSource): React.Context<Data> {
  return cachedWeakly(contexts, sheet, () => React.createContext(NO_VARIANTS));
}

/** Renders a styled component. A definition never changes, so its hooks are the same every time. */
export function useStyledElement(
  definition: Definition,
  given: Data,
  ref: unknown,
): React.ReactElement {
  const { sheet, names } = definition;
  const { family } = definition.details();
  const { store } = useEngine();
  const surroundings = useSurroundings(names, !!sheet.isThemed?.());

  let defaults = definition.defaultProps;
  for (const name of names) {
    const fromTheme = useThemeDefaults(name, surroundings);
    if (fromTheme.length) defaults = [...defaults, ...fromTheme];
  }
  const isPart = family && !family.isRoot;
  const selection = fillIn(
    given,
    isPart ? [...defaults, React.useContext(contextOf(family.sheet))] : defaults,
  );

  const input = { given, defaults, selection };
  const { type, attributes } = resolveProps(definition, input, store, surroundings);
  if (ref) attributes.ref = ref;
  const element = React.createElement(type, attributes);
  if (!family?.isRoot) return element;

  const variants = variantsFor(family.sheet.parse(surroundings), selection);
  const value = React.useMemo(() => variants, [JSON.stringify(variants)]);
  return React.createElement(contextOf(family.sheet).Provider, { value }, element);
}

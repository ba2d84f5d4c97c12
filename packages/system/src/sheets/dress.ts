import type { Resolvable, ResolvableSheet } from '@atomsheet/core/internal';
import type { SheetModel } from '@atomsheet/core/model';
import { spellConditions } from '../dialect/conditions';
import type { Settings } from '../settings';

/** Adds to a model what its system does at run time: named conditions, and the care of outside classes. */
export function dress(settings: Settings, model: SheetModel): ResolvableSheet {
  const spell = spellConditions.bind(null, settings.conditions);
  const { mergeClasses } = settings;
  const tidy: Resolvable['tidy'] = mergeClasses
    ? (names) => (names.length ? [mergeClasses(names.join(' '))] : names)
    : undefined;
  const elements = new Map<string, Resolvable>();
  model.forEach((element, name) => {
    const dressed = { ...element, spell, tidy };
    elements.set(name, settings.prefixClasses?.(dressed, settings) ?? dressed);
  });
  return elements;
}

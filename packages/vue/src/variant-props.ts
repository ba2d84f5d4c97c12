import type { Sheet, VariantProps } from '@atomsheet/core';
import { DEV, refuse, suggest } from '@atomsheet/core/common';
import { type ShapeOf, sourceOf } from '@atomsheet/core/internal';
import { variantsOf } from '@atomsheet/core/model';
import type { PropType } from 'vue';

type PropOptions<Props, Required> = {
  [Name in keyof Props]-?: Name extends Required
    ? { type: PropType<NonNullable<Props[Name]>>; required: true }
    : { type: PropType<Exclude<Props[Name], undefined>> };
};

/** The variants of an element, or of a whole sheet, as options for `defineProps`. */
export function variantProps<
  Source extends Sheet,
  Element extends keyof ShapeOf<Source>['elements'] = keyof ShapeOf<Source>['elements'],
  const Required extends keyof VariantProps<Source, Element> = never,
>(
  sheet: Source,
  element?: Element,
  options?: { required?: readonly Required[] },
): PropOptions<VariantProps<Source, Element>, Required>;
export function variantProps(
  sheet: Sheet,
  element?: string,
  { required = [] }: { required?: readonly string[] } = {},
): object {
  const path = ['variantProps()'];
  const parsed = sourceOf(sheet).parse();
  const elements =
    element === undefined
      ? [...parsed.values()]
      : [
          parsed.get(element) ??
            refuse('element', element, path, DEV && suggest(element, parsed.keys())),
        ];
  const names = elements.flatMap((each) => each.variantNames);
  const known = variantsOf(parsed.values());
  const unknown = required.find((name) => !names.includes(name));
  if (unknown) refuse('variant', unknown, path, DEV && suggest(unknown, names));

  return Object.fromEntries(
    names.map((name) => {
      // With `Boolean` first, a bare attribute is `true`. With a default, an absent one is not `false`.
      const type = [...(known.get(name)!.has('true') ? [Boolean] : []), String, Number, Object];
      return [name, { type, default: undefined, required: required.includes(name) }];
    }),
  );
}

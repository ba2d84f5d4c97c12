import { activeBlocks, type Resolvable, type ResolvableSheet } from '@atomsheet/core/internal';
import type { BlockModel } from '@atomsheet/core/model';
import type { Guard } from '../themes/guards';
import { interleave } from '../themes/interleave';

/** One element that looks, under each theme of a switch, as that theme's element does. */
function joinElements(
  elements: readonly Resolvable[],
  guards: readonly (readonly Guard[])[],
): Resolvable {
  return {
    ...elements[0]!,
    isSettled: false,
    blocks: elements.flatMap((element) => element.blocks),
    variantNames: elements.flatMap((element) => element.variantNames),
    select(selection) {
      const active = elements.map((element) => activeBlocks(element, selection));
      const lists = active.map((blocks) =>
        blocks.flatMap((block) =>
          block.declarations.map((declaration) => ({ block, declaration })),
        ),
      );
      // Outside classes cannot be guarded, so those of all the themes apply.
      const classes = [...new Set(active.flat().flatMap((block) => block.classes))];
      return [
        { terms: [], declarations: [], classes, label: false },
        ...interleave(lists, guards).map(({ block, declaration }): BlockModel => ({
          ...block,
          classes: [],
          declarations: [declaration],
        })),
      ];
    },
  };
}

export function joinSheets(
  sheets: readonly ResolvableSheet[],
  guards: readonly (readonly Guard[])[],
): ResolvableSheet {
  const absent: Resolvable = { blocks: [], variantNames: [], defaults: {} };
  const names = sheets.flatMap((sheet) => [...sheet.keys()]);
  return new Map(
    names.map((name) => [
      name,
      joinElements(
        sheets.map((sheet) => sheet.get(name) ?? absent),
        guards,
      ),
    ]),
  );
}

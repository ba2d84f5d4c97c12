import { type Declaration, within } from '../model/declaration';
import { contend, type Ranked } from './contention';

function moveTo(layer: string, declaration: Declaration): Declaration {
  if (declaration.layer === layer) return declaration;
  const conditions = declaration.conditions.filter((each) => each !== declaration.layer);
  return { ...within([layer], { ...declaration, conditions }), layer };
}

/** Whether layers would, or might, give a pair to the weaker. For `!important` they rank backwards. */
function isUpset(weaker: Declaration, stronger: Declaration): boolean {
  const { layer } = stronger.isImportant ? weaker : stronger;
  return !!layer && weaker.layer !== stronger.layer && contend(weaker, stronger);
}

/**
 * A system's layer is about outside CSS, and must not decide between the parts of one call. So
 * where it would, both declarations go in one layer. The list runs from weak to strong.
 */
export function alignLayers(cascade: readonly Ranked[]): void {
  const layer = cascade.findLast(({ declaration }) => declaration.layer)?.declaration.layer;
  if (!layer) return;

  // A declaration moves at most once, and then meets its other contenders again.
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    cascade.forEach((outsider, index) => {
      if (outsider.declaration.layer === layer) return;
      cascade.forEach((other, otherIndex) => {
        const [weaker, stronger] = index < otherIndex ? [outsider, other] : [other, outsider];
        if (!isUpset(weaker.declaration, stronger.declaration)) return;
        for (const each of [weaker, stronger]) each.declaration = moveTo(layer, each.declaration);
        hasMoved = true;
      });
    });
  }
}

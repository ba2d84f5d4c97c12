import { cachedWeakly } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { type Declaration, within } from '@atomsheet/core/model';
import { ruleOf } from '../family';
import type { Settings } from '../settings';
import { animationRulesIn } from '../tokens/animations';

const attached = /* @__PURE__ */ new WeakMap<Settings, WeakMap<Declaration, Declaration>>();

/** Puts a parsed declaration in its system's layer, and records the rules that it needs. */
export function attach(settings: Settings, declaration: Declaration): Declaration {
  const known = cachedWeakly(attached, settings, () => new WeakMap<Declaration, Declaration>());
  return cachedWeakly(known, declaration, () => ({
    ...within(settings.layer, declaration),
    layer: settings.layer[0],
    needs: [
      ...settings.rootRules,
      ...(declaration.needs ?? []).map(({ css }) => ruleOf(wrap(settings.layer, css))),
      ...animationRulesIn(declaration.text),
    ],
  }));
}

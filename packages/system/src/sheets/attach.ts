import { cachedWeakly } from '@atomsheet/core/common';
import { type Declaration, within } from '@atomsheet/core/model';
import { animationRulesIn } from '../dialect/animations';
import type { Settings } from '../settings';

const attached = /* @__PURE__ */ new WeakMap<Settings, WeakMap<Declaration, Declaration>>();

/** Puts a parsed declaration in its system's layer, and records the rules that it needs. */
export function attach(settings: Settings, declaration: Declaration): Declaration {
  const known = cachedWeakly(attached, settings, () => new WeakMap<Declaration, Declaration>());
  return cachedWeakly(known, declaration, () => ({
    ...within(settings.layer, declaration),
    needs: [...settings.rootRules, ...animationRulesIn(declaration.text)],
  }));
}

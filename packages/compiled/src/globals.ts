import type { Surroundings } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { extractedFile, extractedNames, GLOBAL_ATTRIBUTE, whenLost } from '@atomsheet/core/target';
import {
  type GlobalSource,
  mountable,
  type Precompiled,
  type PrintedGlobals,
  themeIn,
} from '@atomsheet/system/internal';
import { filed, findMark } from './file';
import { hasRelativeUrl } from './format';
import { type ByTheme, formFor } from './sheets';

export function globalStyles(
  [usual, others]: ByTheme<PrintedGlobals>,
  names?: string,
): Precompiled<GlobalSource> {
  return {
    inSystem(base, name) {
      function parse(surroundings?: Surroundings): PrintedGlobals {
        const forms = others[themeIn(surroundings, base).className] ?? usual;
        return formFor(forms, surroundings?.direction === 'rtl');
      }
      return filed(
        names,
        mountable(base.settings, name, {
          parse,
          print: (printed) => printed,
          isThemed: () => true,
        }),
      );
    },
  };
}

/** For each engine's list of blocks, the rule in the file that holds them. */
const groups = /* @__PURE__ */ new WeakMap<object, CSSRule>();

/** Writes the blocks just before the file's atoms, unless others stand in elements of their own. */
function holdGlobals(blocks: readonly (Rule & { element?: Element })[]): boolean {
  const mark = findMark();
  const held = blocks.filter(({ name, element }) => !element && !extractedNames.has(name));
  if (!mark || held.some(({ css }) => hasRelativeUrl(css))) return false;
  const sheet = mark.parentStyleSheet!;
  const indexOf = (rule: CSSRule | undefined): number => [...sheet.cssRules].indexOf(rule!);
  const old = indexOf(groups.get(blocks));
  if (old >= 0) sheet.deleteRule(old);
  else if (document.querySelector(`[${GLOBAL_ATTRIBUTE}]`)) return false;
  else whenLost(sheet.ownerNode as HTMLStyleElement, () => holdGlobals(blocks));

  const group = `@media all{${held.map(({ css }) => css).join('')}}`;
  groups.set(blocks, sheet.cssRules[sheet.insertRule(group, indexOf(mark))]!);
  return true;
}

/** Marks global styles that come and go, and so are not in the CSS file. */
export function passing<Styles>(styles: Styles): Styles {
  extractedFile.holdGlobals = holdGlobals;
  return styles;
}

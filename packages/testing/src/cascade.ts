import { cachedWeakly } from '@atomsheet/core/common';
import { rulesByLayer, type StyleRule } from './rules';
import { type Subject, subjectOf } from './selectors';
import { statementsIn } from './sheets';
import { readStatements, type Setting, settingsOf } from './statements';

type Root = Document | ShadowRoot;

/** Every declaration that applies to an element, with the strongest last. */
type Cascade = (element: Element) => Setting[];

/** What one layer sets on an element, by rising specificity. */
function settingsIn(rules: readonly StyleRule[], subject: Subject): Setting[] {
  const matched: { specificity: number; settings: readonly Setting[] }[] = [];
  for (const { matchers, settings } of rules) {
    for (const { matches, specificity } of matchers) {
      if (matches(subject)) matched.push({ specificity, settings });
    }
  }
  return matched.sort((a, b) => a.specificity - b.specificity).flatMap(({ settings }) => settings);
}

/** The cascade of the page as it stands now. It does not see later changes to the CSS. */
export function createCascade(): Cascade {
  const layersByRoot = new WeakMap<Root, StyleRule[][]>();

  function settingsByLayer(element: Element, root: Root | null): Setting[][] {
    if (!root) return [];
    const subject = subjectOf(element, (root as ShadowRoot).host);
    const layers = cachedWeakly(layersByRoot, root, () => rulesByLayer(statementsIn(root)));
    return layers.map((rules) => settingsIn(rules, subject));
  }

  return (element) => {
    const inner = settingsByLayer(element, element.shadowRoot);
    const outer = settingsByLayer(element, element.getRootNode() as Root);
    const inline = settingsOf(readStatements(element.getAttribute('style') ?? ''));
    const normal = [...inner, ...outer, inline].flat();
    const important = [...outer.toReversed(), inline, ...inner.toReversed()].flat();
    return [
      ...normal.filter(({ isImportant }) => !isImportant),
      ...important.filter(({ isImportant }) => isImportant),
    ];
  };
}

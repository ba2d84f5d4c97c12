import { createComponentStyles, createEngine } from 'atomsheet';
import { toHtml } from './markup';

/** Renders scenes through the public API, with one engine. Gives `{ html, css }`. */
export function renderAtomic(scenes) {
  const engine = createEngine({ container: null });
  const created = new Map();

  const sheetOf = (elements) => {
    if (!created.has(elements)) {
      created.set(
        elements,
        createComponentStyles(() => elements),
      );
    }
    return created.get(elements);
  };
  const classesOf = ({ sheets, selection = {}, parts }) => {
    const cx = engine.render(sheets.map(sheetOf));
    return cx(selection, ...parts.map((part) => (part.parts ? [classesOf(part)] : part)));
  };

  const html = toHtml(scenes, classesOf);
  return { html, css: engine.toCss() };
}

/** Removes every tie-break level from atomic CSS. */
export const stripLevels = (css) => css.replace(/:not\(_(?: _)*\)/g, '');

/** The same set of rules in another order, with a third of them twice. */
export function scramble(css, random) {
  const rules = css.split('\n');
  return random.shuffle([...rules, ...rules.filter(() => random.chance(1 / 3))]).join('\n');
}

import { AtomsheetError, createComponentStyles, createEngine } from 'atomsheet';

/** Renders elements on a new engine that has no document. */
export function setUp(elements) {
  const engine = createEngine({ container: null });
  const cx = engine.render(createComponentStyles(() => elements));
  return { engine, cx };
}

/** The rules behind a class string, in its order, with `&` in place of each atom's class. */
export function rulesOf(engine, className) {
  const lines = engine.toCss().split('\n');
  return className.split(' ').flatMap((name) => {
    const line = /^_/.test(name) && lines.find((css) => css.includes(`.${name}`));
    return line ? [line.replaceAll(`.${name}`, '&')] : [];
  });
}

/** The rules of one block under a selection. */
export function render(block, selection = {}) {
  const { engine, cx } = setUp({ box: block });
  return rulesOf(engine, cx(selection, 'box'));
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(AtomsheetError);
    return error;
  }
  throw new Error('Expected an AtomsheetError.');
}

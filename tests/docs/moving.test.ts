import { AtomsheetError, createComponentStyles, createEngine, createSystem } from 'atomsheet';
import ts from 'typescript';
import { read } from './support';

const system = createSystem();

function cssOf(block, create = createComponentStyles, selection = {}) {
  const engine = createEngine({ container: null });
  const factory = (css) => ({ a: typeof block === 'function' ? block(css) : block });
  engine.render(create(factory))(selection, 'a');
  return engine.toCss();
}

function keysOfRule() {
  const file = require.resolve('@aesthetic/types/dts/css.d.ts');
  const program = ts.createProgram([file], { types: [], lib: ['lib.es5.d.ts'] });
  const checker = program.getTypeChecker();
  const rule = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .find(({ name }) => name === 'Rule');
  return checker
    .getDeclaredTypeOfSymbol(rule)
    .getProperties()
    .map(({ name }) => name);
}

describe("Aesthetic's Rule", () => {
  const AT_RULES = {
    '@media': { print: { top: 0 } },
    '@selectors': { '> li, :not(a)': { top: 0 } },
    '@supports': { '(top: 0)': { top: 0 } },
    '@variables': { fontSize: 1 },
    '@variants': { 'size:sm': { top: 0 } },
  };

  it('has no key that the engine refuses or drops', () => {
    const keys = keysOfRule();
    const valueOf = (key) => AT_RULES[key] ?? (/^[:[]/.test(key) ? { top: 0 } : 'inherit');
    const dropped = keys.filter(
      (key) => !cssOf({ [key]: valueOf(key) }, undefined, { size: 'sm' }),
    );
    expect(keys.length).toBeGreaterThan(900);
    expect(dropped).toEqual([]);
  });

  const section = read('docs/moving.md')
    .split('### Rules that are not blocks')[1]
    .split('\n## ')[0];
  const rows = [...section.matchAll(/^\| `(\{.*?\})` +\| (.*)/gm)].map((match) => match.slice(1));

  it.each(rows)('%s throws', (source, reason) => {
    const rule = new Function(`return ${source}`)();
    expect(() => cssOf(rule, system.createComponentStyles)).toThrow(AtomsheetError);
    if (!reason.startsWith('Only in a system')) expect(() => cssOf(rule)).toThrow(AtomsheetError);
  });

  it.each([
    [{ content: '' }, '{content:""}'],
    [{ '@variables': { a: '' } }, '{--a: }'],
    [{ '@selectors': { '& font': { top: 0 } } }, ' font'],
    [{ '@selectors': { '.open': { top: 0 } } }, ' .open'],
  ])('%j gives %s', (rule, text) => {
    expect(cssOf(rule)).toContain(text);
  });
});

test("a system can keep Aesthetic's variables, unit and mixin names", () => {
  const kept = createSystem({
    prefix: '',
    unit: '0.5rem',
    tokens: { palette: { 'brand-bg-base': '#06c' } },
    mixins: { 'reset-media': { display: 'block' } },
  });
  const text = cssOf(
    (css) =>
      css.mixin('reset-media', { color: css.var('palette-brand-bg-base'), top: css.unit(1) }),
    kept.createComponentStyles,
  );
  for (const part of [
    '--palette-brand-bg-base:#06c',
    'var(--palette-brand-bg-base)',
    'top:0.5rem',
    'display:block',
  ]) {
    expect(text).toContain(part);
  }
});

test('overrides merge in the order of the calls', () => {
  const theme = system.createTheme('night', { scheme: 'dark' });
  const sheet = system
    .createComponentStyles(() => ({ a: { order: 1 } }))
    .addThemeOverride('night', () => ({ a: { order: 2 } }))
    .addColorSchemeOverride('dark', () => ({ a: { order: 3 } }));
  const engine = createEngine({ container: null });
  engine.render(sheet, { theme })('a');
  expect(engine.toCss().match(/order:\d/g)).toEqual(['order:3']);
});

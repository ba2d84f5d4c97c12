import { createSystem, createThemeSwitch } from 'atomsheet';
import { markOrigins, STYLE_WORDS } from '../src/mark-origins';
import { themePlugin } from '../src/theme-plugin';

describe('themeScript', () => {
  const themes = [createSystem({}).createTheme('light')];
  const tagsFor = (option) => themePlugin({ isVite: true }, option).vite.transformIndexHtml();

  test.each([
    [true, undefined],
    [{ key: 'mode' }, { key: 'mode' }],
  ])("%j gives the switch's own script", (option, options) => {
    expect(tagsFor(option)).toMatchObject([
      { tag: 'script', children: createThemeSwitch(themes, options).script },
    ]);
  });

  test('a mistake says what to do', () => {
    expect(() => tagsFor('mode')).toThrow('Give it true, or the { key }');
    expect(() => tagsFor({ key: 'My Mode' })).toThrow('Use lower-case letters');
    expect(() => themePlugin({ isVite: false }, true)).toThrow(/head of your page: <script>try/);
  });
});

describe('origins', () => {
  const variablesIn = (code) =>
    [...String(markOrigins(code, 'a.tsx')).matchAll(/"([^"]+)", "a\.tsx"/g)].map(
      ([, name]) => name,
    );

  test.each([
    ['export default styled.p({})', ['default']],
    ['const A = memo(styled("p", {}) as Thing)', ['A']],
    ['Card.Title = themedStyled["h2"]({})', ['Card.Title']],
    ['const { createComponentStyles: make } = system; const a = make(f)', ['a']],
    ['function setup() { const a = system.createComponentStyles(f) }', ['a']],
    ['const make = () => styled.p({})', []],
    ['const styled = createStyled(system)', []],
    ['const A = styled.p`top: 0`', []],
    ['const A = styled.p({', []],
  ])('%s', (code, variables) => {
    expect(code).toMatch(STYLE_WORDS);
    expect(variablesIn(code)).toEqual(variables);
  });

  test('a module is marked once', () => {
    const marked = String(markOrigins('const A = styled.p({})', 'a.tsx'));
    expect(markOrigins(marked, 'a.tsx')).toBeUndefined();
  });

  test('a component that only uses styles is not parsed', () => {
    expect('const cx = useStyles(sheet); <p style={style} />').not.toMatch(STYLE_WORDS);
  });
});

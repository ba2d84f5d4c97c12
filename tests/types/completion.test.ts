import { createService, fixture } from './project';

const inElement = (text: string) => `createComponentStyles((css) => ({ button: { ${text} } }));`;
const inSystem = (text: string) => `system.${inElement(text)}`;
const inBase = (text: string) => `base.${inElement(text)}`;
const inColors = (text: string) => `base.createTheme('a', { tokens: { colors: { ${text} } } });`;

// `^` marks the cursor.
const cases = [
  ['properties', inElement('^'), ['paddingInline', '"@variants"', '":hover"']],
  ['a half-written property', inElement('top: 0, padd^'), ['paddingInline']],
  ['properties under a selector', inElement("svg: { '@media print': { ^ } }"), ['fill']],
  ['properties in a variant', inElement("'@variants': { 'size:sm': { ^ } }"), ['fontSize']],
  ['keywords', inElement("position: '^'"), ['sticky']],
  ['keywords of an open property', inElement("display: '^'"), ['inline-flex']],
  ['keywords in a variant', inElement("'@variants': { 'a:b': { display: '^' } }"), ['grid']],
  ['keywords in a shared block', "const block: Block = { '& a': { display: '^' } };", ['grid']],
  ['elements', "useStyles(sheet)({}, '^');", ['button', 'icon']],
  ['variant names', 'useStyles(sheet)({ ^ });', ['size', 'tone']],
  ['variant values', "useStyles(sheet)({ size: '^' });", ['sm', 'xl']],
  ['tokens', inSystem("color: '^'"), ['$brand', '$space$1']],
  ['negated tokens', inSystem("margin: '^'"), ['$2', '-$2']],
  ['utils and named conditions', inSystem('^'), ['px', '"@md"']],
  ['mixins', inSystem("...css.mixin('^')"), ['ring', 'truncate']],
  ['tokens in a styled block', "styled('p', { color: '^' });", ['$brand']],
  ['properties in a styled block', "styled.p({ ':hover': { ^ } });", ['paddingInline']],
  ['tokens beside a mixin', inSystem("...css.mixin('ring', { color: '^' })"), ['$brand']],
  [
    'tokens in a theme',
    "system.createTheme('a', { components: { A: { styles: { a: { color: '^' } } } } });",
    ['$brand'],
  ],
  ['tokens in groups', inBase("color: '^'"), ['$gray.deep.1', '$colors$gray.100', '$text']],
  ['schemes and selectors', inBase('^'), ['"@dark"', '"@light"', '"@hocus"']],
  ['names for token()', "base.token('^');", ['$colors$gray.100', '-$space$1']],
  ['a half-written name for token()', "base.token('$colors$g^');", ['$colors$gray.100']],
  ['groups and flat keys in a theme', inColors('^'), ['gray', '"gray.100"', 'flat']],
  ['members of a group in a theme', inColors('gray: { ^ }'), ['deep', '"deep.1"']],
  ['conditions of a token in a theme', inColors('text: { ^ }'), ['initial', '"@dark"', '"@md"']],
  [
    'schemes of a token',
    'createSystem({ tokens: { colors: { a: { initial: 1, ^ } } } });',
    ['"@dark"'],
  ],
  ['options of a system', 'createSystem({ ^ });', ['extends', 'tokens']],
  ['the tokens of a base', `app.${inElement("color: '^'")}`, ['$gray.100', '$gray.200']],
  ['the other words of a base', `app.${inElement('^')}`, ['ink', '"@md"', '"@lg"']],
  ['props', '<Button ^ />;', ['size', 'css', 'type']],
  ['props under as', '<Button as="a" ^ />;', ['size', 'href']],
  ['tags for as', '<Button as="^" />;', ['a', 'span']],
  ['values of a variant prop', '<Button size="^" />;', ['sm']],
  ['properties in a css prop', '<Button css={{ ^ }} />;', ['paddingInline', '"@md"']],
  ['tokens in a css prop', "<Button as='a' css={{ ':hover': { color: '^' } }} />;", ['$brand']],
] as const;

const imports = `
  import { createSystem } from 'atomsheet';
  import { createComponentStyles, useStyles, type Block } from './api';
  import { Button, styled } from './styled';
  import { system } from './system';
  import { app, base } from './token-forms';
  import { sheet } from './valid';
`;
const service = createService(
  [],
  Object.fromEntries(cases.map(([name, code]) => [`${name}.tsx`, imports + code.replace('^', '')])),
);

test.each(cases)('an editor offers %s', (name, code, expected) => {
  const cursor = imports.length + code.indexOf('^');
  const offered = service.getCompletionsAtPosition(fixture(`${name}.tsx`), cursor, {});

  expect(offered?.entries.map((entry) => entry.name)).toEqual(
    expect.arrayContaining([...expected]),
  );
});

import { errorOf } from '../../core/tests/support';
import { readSheetFile } from '../src/sheet-file';

const read = (text) => readSheetFile(text, 'a.sheet.css');

test('each top-level class is an element, and one can refer to another', () => {
  const file = read(`
    @system "./system"; @name Card;
    .card, .größe { top: 0; &:hover .icon, .outside & { left: 1px } }
    .icon {}
    .card { &_wide { width: 100%; & + & { top: 1px } } }
    @media print { .icon:empty { display: none } }
  `);
  const shared = { top: '0', '&:hover $icon': { left: '1px' }, '.outside &': { left: '1px' } };
  expect(file).toEqual({
    system: './system',
    name: 'Card',
    extras: { definitions: [], borrowings: [], outside: ['outside'] },
    elements: {
      card: shared,
      größe: shared,
      icon: { '@media print': { '&:empty': { display: 'none' } } },
      card_wide: { width: '100%', '& + &': { top: '1px' } },
    },
  });
});

test('variants, defaults, classes and named conditions stay with their element', () => {
  const { elements } = read(`.a {
    @defaults { size: sm }
    @class outside;
    @variants size:sm { top: 0; @class small; @md { &:hover { top: 1px } } }
  }`);
  expect(elements.a).toEqual({
    '@defaults': { size: 'sm' },
    '@class': 'outside',
    '@variants': {
      'size:sm': { top: '0', '@class': 'small' },
      'size:sm ': { '@md': { '&:hover': { top: '1px' } } },
    },
  });
});

test.each([
  ['.a {}\n  body { top: 0 }', /^a.sheet.css:2:3: "body" starts with no class/],
  ['.a {\n  b { top: 0', /^a.sheet.css:2:3: Unclosed block/],
  ['.a {\n  @variants a { top: 0 } }', /^a.sheet.css:2:3: Invalid variant key/],
  ['top: 0;', /^a.sheet.css:1:1: Put this declaration in a class/],
  ['@import "a.css";', /^a.sheet.css:1:1: .*createThemeStyles/],
])('a mistake has its file, line and column: %j', (text, message) => {
  expect(errorOf(() => read(text)).message).toMatch(message);
});

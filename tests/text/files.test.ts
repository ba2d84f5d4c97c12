import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { createFileSheet } from 'atomsheet/text/runtime';
import { printCss } from '../../packages/build/src/bundle';
import { extract } from '../../packages/build/src/extraction/extract';
import { printSheetTypes } from '../../packages/build/src/sheet-types';
import { errorOf } from '../../packages/core/tests/support';
import { readSheetFile } from '../../packages/text/src/sheet-file';
import { sheetOf } from './support';

const read = (text) => readSheetFile(text, 'a.sheet.css');

function rendered(sheet, parts, options) {
  const engine = createEngine({ container: null });
  const className = engine.render(sheet, options)(...parts);
  return { className, css: engine.toCss() };
}

test.each([
  ['.a { @apply p-4; }', /2:6: "@apply".*Tailwind.*@class/],
  ['.a { @mixin x { top: 0 } }', /2:6: "@mixin".*Sass.*composes/],
  ['$gap: 1px;', /2:1: "\$gap" is a variable of Sass/],
  ['.a { top: $gap }', /2:6: .*add "@system"/],
  ['.a { color: theme(colors.red) }', /2:6: .*Tailwind/],
  ['@value a from "./b.css";', /2:1: "@value" cannot import/],
  ['@media (--wide) { .a { top: 0 } }', /2:1: .*Add its "@custom-media"/],
  [':export { a: b }', /2:1: A sheet shares only classes/],
  ['.a { @newer x { top: 0 } }', /2:6: "@newer".*"@raw"/],
  ['.a { @md { top: 0 } }', /2:6: "@md".*"@system"/],
  ['.a { composes: b }', /2:6: This file has no class "b"/],
  ['.a { composes: b from "./b.module.css" }', /2:6: .*rename that one too/],
  ['.a:hover { composes: a }', /2:12: Put "composes" in a rule for one local class/],
  ['.a { color: blue\n &:hover { top: 0 } }', /2:6: Missed semicolon/],
  ['.a { &:hover { @class b; } }', /2:6: Put "@class" directly in a rule/],
  ['.a { $b { top: 0 } }', /2:6: Invalid element "b"/],
  ['.a, { top: 0 }', /2:1: A selector is missing/],
  ['> .a { top: 0 }', /2:1: .*no whole selector/],
  ['.a { content: "\x7f0000\x7f" }', /2:16: Remove this delete character/],
  ['@keyframes k { top: 0 } .a {}', /2:16: Write a keyframe/],
  ['@order sorted;', /2:1: Write "@order written;"/],
  [':root { --a: 1 }', /no local class.*createThemeStyles/],
])('what cannot be read is refused with its place and its fix: %j', (text, message) => {
  expect(errorOf(() => read(`@order written;\n${text}`)).message).toMatch(message);
});

test('without written order, a rule for no class is refused with both ways out', () => {
  expect(errorOf(() => read('.a {} :root { --a: 1 }')).message).toMatch(
    /1:7: .*@order written.*createThemeStyles/,
  );
});

test('a rule for other elements that can beat a later one is warned of, unless the order is written', () => {
  const text = '.row > * { width: 100% }\n.half { width: 50% }';
  expect(read(text).warnings).toEqual([
    expect.stringMatching(/^a.sheet.css:1:1: ".row > \*".*".half" at 2:1. Add "@order written;"/),
  ]);
  expect(read(`@order written; ${text}`).warnings).toBeUndefined();
});

test.each([
  '.half { width: 50% } .row > * { width: 100% }',
  '.row > * { height: 100% } .half { width: 50% }',
  '.row > p { width: 100% } .half { width: 50% }',
  '.row .cell { width: 100% } .half:hover { width: 50% }',
  '.row > * { width: 100% !important } .half { width: 50% }',
])('a file whose order holds is not warned of: %s', (text) => {
  expect(read(text).warnings).toBeUndefined();
});

test('a class that is only referred to is a typed element, and gives its own name unless it is local', () => {
  const text = '.a .b { top: 0 } :global(.c) .a { top: 1px }';
  expect(rendered(sheetOf(text), ['b']).className).toBe('b');
  expect(rendered(sheetOf(`@order written; ${text}`), ['b']).className).toMatch(/^ref-\w+$/);
  for (const file of [text, `@order written; ${text} p { top: 0 }`]) {
    expect(printSheetTypes(read(file))).toMatch(/elements: \{\s+"a": never;\s+"b": never;\s+\}/);
  }
});

test('relative URLs are assets, wherever CSS takes an address', () => {
  const { assets } = read(`
    .a { background: url(./my%20p.png), URL( 'a(1).png?v=1#x' ), image-set("./p.png" 1x, url(q\\.png) 2x type("image/png")),
      url(/root.png), url(#id), url(data:a;b), url(//a.invalid/b); content: "url(no.png)" }
    @font-face { font-family: F; src: url(f.woff2) format("woff2") }`);
  expect(assets.map(({ path, suffix }) => path + suffix)).toEqual([
    './my p.png',
    'a(1).png?v=1#x',
    './p.png',
    'q.png',
    'f.woff2',
  ]);
});

test("local keyframes use a system's tokens, and are mirrored under a name of their own", () => {
  const system = createSystem({ prefix: '', tokens: { space: { 1: 4 } }, flip });
  const sheet = sheetOf(
    '@system "s"; .a { animation: slide 1s } @keyframes slide { to { margin-left: $1 } }',
    {
      create: system.createComponentStyles,
    },
  );
  const [ltr, rtl] = ['ltr', 'rtl'].map((direction) => rendered(sheet, ['a'], { direction }).css);
  const nameIn = (css) => /animation:(slide-\w+) 1s/.exec(css)[1];
  expect(ltr).toContain(`@keyframes ${nameIn(ltr)}{to{margin-left:var(--space-1)}}`);
  expect(rtl).toContain(`@keyframes ${nameIn(rtl)}{to{margin-right:var(--space-1)}}`);
  expect(nameIn(rtl)).not.toBe(nameIn(ltr));
  expect(ltr).toContain('--space-1:4px');
});

test('variants, responsive choices and a theme switch work beside keyframes and composes', () => {
  const system = createSystem({ media: { md: 'print' } });
  const themes = [
    system.createTheme('day', { scheme: 'light' }),
    system.createTheme('night', {
      scheme: 'dark',
      components: { Card: { styles: { b: { order: 9 } } } },
    }),
  ];
  const sheet = sheetOf(
    `@system "s"; @name Card; @order written; @keyframes k { to { top: 0 } }
    .a { @defaults { size: sm } @variants size:sm { order: 1 } @variants size:lg { @class large; animation: k 1s } }
    .b { composes: a }`,
    { create: system.createComponentStyles },
  );
  const options = { theme: createThemeSwitch(themes) };
  expect(rendered(sheet, ['b'], options).css).toMatch(/order:9.*order:1/s);
  expect(rendered(sheet, [{ size: 'lg' }, 'b'], options)).toEqual({
    className: expect.stringContaining('large'),
    css: expect.stringMatching(/animation:(k-\w+) 1s.*@keyframes \1/s),
  });
  jest.spyOn(console, 'warn').mockImplementationOnce(() => {});
  expect(rendered(sheet, [{ size: { md: 'lg' } }, 'b']).css).toMatch(
    /@media print\{.*animation:k-/,
  );
});

test('composing an unknown class, or in a cycle of files, is refused', () => {
  const text = '.a { composes: b from "./b.sheet.css" }';
  const unknown = sheetOf(text, { files: { 'b.sheet.css': '.c {}' } });
  expect(errorOf(() => rendered(unknown, ['a'])).message).toMatch(/"b" in a > composes/);

  const { createComponentStyles } = createSystem({});
  const cyclic = createFileSheet(createComponentStyles, JSON.stringify(read(text)), () => [cyclic]);
  expect(errorOf(() => rendered(cyclic, ['a'])).message).toMatch(/Break the cycle/);
});

test.each([{}, { layer: 'ds' }])(
  'an extracted file ranks its layers first, and holds all that a page needs: %j',
  (config) => {
    const sheet = sheetOf(
      `@order written; @layer z, a; @layer a { .a { top: 0 } p { left: 0 } } @layer z { .a { animation: k 1s } }
    .b { top: 1px } @keyframes k { to { top: 0 } }`,
      { create: createSystem(config).createComponentStyles },
    );
    const lines = printCss(extract(new Map([['a.sheet.css', { default: sheet }]]), [])).split('\n');
    expect(lines[0]).toMatch(/^(@layer ds\{)?@layer z,a;/);
    expect(lines).toEqual(expect.arrayContaining(rendered(sheet, ['a']).css.split('\n')));
  },
);

import { readFileSync } from 'node:fs';
import { createRandom } from '../cascade/random';
import { useBrowser } from '../support/browser';
import { differences, modulePage, nativePage, runsOr, SEED, sheetPage } from './support';

const WRITTEN = '@order written;\n';

const browser = useBrowser();
let page;
beforeAll(async () => {
  page = await browser.open();
  await page.route('**/*', (route) => route.abort());
});

/** The two pages are the same, and the styles are what makes them so. */
async function expectSame(actual, expected) {
  expect(await differences(page, actual, expected)).toEqual([]);
  expect(await differences(page, { ...actual, css: '' }, expected)).not.toEqual([]);
}

// In the markup, `c` lists the file's classes and `g` those of the page.

test.each([
  [
    'a later rule beats an earlier @media',
    '@media (min-width: 1px) { .a { color: red } } .a { color: blue }',
  ],
  [
    'a later shorthand beats an earlier nested block',
    '.a { @supports (top: 0) { margin-top: 1px } } .a { margin: 2px }',
  ],
  [
    'rules and conditions take turns',
    '.a { order: 1 } @media all { .a { order: 2; z-index: 2 } } .a { order: 3 } @media all { .a { z-index: 4 } } .a { z-index: 5 }',
  ],
  ['a class that is only referred to is one of the page', '.a { .x & { color: red } }'],
  ['a list nests as :is()', '.a, #id .b { & .x, & > i { color: red } } .a.a > i { color: blue }'],
])('without @order written, %s', async (_, text) => {
  const html = '<div g="x"><p c="a"><i g="x"></i></p></div>';
  await expectSame(sheetPage(text, html), nativePage(text, html));
});

test.each([
  [
    "a later class beats a parent's rule",
    '.row > * { width: 100% } .half { width: 50% }',
    '<div c="row"><p c="half"></p><p></p></div>',
  ],
  [
    "a parent's later rule beats a class",
    '.half { width: 50% } .row > * { width: 90% }',
    '<div c="row"><p c="half"></p></div>',
  ],
  [
    'declarations stay behind a nested block',
    '.a { color: red; @media all { color: green; top: 1px } color: blue }',
    '<p c="a"></p>',
  ],
  [
    'a class need not be first',
    'p.a { color: red } div > .a { top: 1px } [title] .a::before { content: "x" }',
    '<div title="t"><p c="a"></p><i c="a"></i></div>',
  ],
  [
    'a class can be in :is() or :where()',
    ':where(.a, .b) { color: red; order: 1 } :is(.a, #x .b) > i { color: green } .a.a > i { color: blue } p { order: 2 }',
    '<p c="a"><i></i></p><div c="b"><i></i></div>',
  ],
  [
    'a class can be in :has() or :not()',
    'div:has(> .a) { color: red } p:not(.a, .b) { order: 1 } :is(.b, i) { order: 2 }',
    '<div><p c="a"></p></div><div><p c="b"></p><p></p><i></i></div>',
  ],
  [
    'a class can be only referred to',
    '.a .b { color: red } .a.on { order: 1 }',
    '<p c="a on"><i c="b"></i></p>',
  ],
  [
    'a class can have escapes',
    '.sm\\:a { color: red } .\\31 0 > .w-1\\/2 { order: 1 } .\\31 0 { order: 2 } .größe, .__proto__ { order: 3 }',
    '<p c="sm:a 10"><i c="w-1/2"></i></p><p c="größe"></p><p c="__proto__"></p>',
  ],
  [
    'a string that looks like a class is none',
    '.a[title=".b, &"] { color: red } .b { content: ".a" }',
    '<p c="a" title=".b, &"></p><p c="b"></p>',
  ],
  [
    '& is :is() of its parents',
    '.a, .b { & + & { color: red } } .a { i { & + & { order: 1 } } :first-child { top: 1px } &#x { left: 1px } }',
    '<p c="a" id="x"><i></i><i></i></p><p c="b"></p>',
  ],
  [
    'a class can be nested in a rule for none',
    'div { color: green; .a { color: red; div:first-child & { order: 1 } } }',
    '<div><p c="a"></p></div>',
  ],
  [
    'rules for no class keep their place',
    ':root { --c: red } * { margin: 1px } .a { color: var(--c); margin: 2px } [title] { margin: 3px } p::after { content: "x" }',
    '<p c="a"></p><p c="a" title="t"></p><p></p>',
  ],
  [
    'layers rank as their statement says',
    '@layer b, a; @layer a { .a { color: red } } @layer b { .a.a { color: blue; order: 1 } } .b { order: 2 }',
    '<p c="b a"></p>',
  ],
  [
    'layers rank by their first block',
    '.b { top: 0 } @layer x { .a { color: red } @layer z { .a { color: teal } } } @layer y { .b { color: blue } }',
    '<p c="b a"></p><p c="a"></p>',
  ],
  [
    'each anonymous layer is its own',
    '@layer { .a.a { color: red } } @layer { .a { color: blue } }',
    '<p c="a"></p>',
  ],
  [
    '@scope has its root and its limit',
    '@scope (.a) to (.b) { i { color: red } :scope { order: 1 } .c { @media all { order: 2 } } :first-child { top: 1px } } .b { @scope (i) { u { left: 1px } } }',
    '<div c="a"><i c="c"></i><p c="b"><i c="c"><u></u></i></p></div>',
  ],
  [
    'definitions come with the classes',
    '@property --w { syntax: "<length>"; inherits: false; initial-value: 7px } @font-face { font-family: F; src: local("DejaVu Sans") } @counter-style dots { system: cyclic; symbols: "oooo" } .a { width: var(--w); font-family: F } .b { float: left; &::before { content: counter(x, dots) } }',
    '<p c="a"></p><p c="b"></p>',
  ],
  [
    'the name of local keyframes can pass through variables and if()',
    '@keyframes k { to { order: 7 } } .a { --m: k; --n: var(--m); animation: var(--n) 0s forwards } .b { animation: if(media(width > 1px): k; else: none) 0s forwards }',
    '<p c="a"></p><p c="b"></p>',
  ],
  [
    'of two scopes, the nearer root wins, however they nest',
    '.a, .b { top: 0 } @scope (.a) { p { order: 1 } } @scope (.b) { p { order: 2 } } .c { @scope (&) { p { order: 3 } } } .d { @scope (&) { p { order: 4 } } }',
    ['ab', 'ba', 'cd', 'dc']
      .map(([outer, inner]) => `<div c="${outer}"><div c="${inner}"><p></p></div></div>`)
      .join(''),
  ],
  [
    'a variable can be empty, or hold an address',
    '.a { --t: ; --u: https://a.invalid/b; color: var(--t, blue) red; order: 1 }',
    '<p c="a"></p>',
  ],
  [
    'comments and upper case change nothing',
    '@MEDIA/**/ALL { ./**/a/* , */ { COLOR/**/: red !IMPORTANT /* ; } */; oRDER: 1 } } .a { color: blue }',
    '<p c="a"></p>',
  ],
  [
    'a list or a block for another browser is skipped',
    '.a { color: red } ::-moz-range-thumb, .a { order: 1 } ::-webkit-unknown, .a { top: 1px } @-moz-document url-prefix() { .a { left: 1px } }',
    '<p c="a"></p>',
  ],
  [
    'a variable can name keyframes',
    '.a { --name: k; animation: 9s var(--name), 8s var(--none, k) } @keyframes k { to { top: 1px } }',
    '<p c="a"></p>',
  ],
  [
    'a hack for old browsers is left out',
    '.a { *zoom: 2; _height: 9px; color: red }',
    '<p c="a"></p>',
  ],
])('as the browser reads the file, %s', async (_, text, html) => {
  await expectSame(sheetPage(WRITTEN + text, html), nativePage(text, html));
});

const OTHER = {
  'other.sheet.css': `${WRITTEN} .base { color: red; order: 1; animation: k 9s } .base > i { order: 2 } @keyframes k { to { top: 5px } }`,
};

test.each([
  [
    ':global() is a class of the page',
    '.nav a:global(.active) { color: red } .active { order: 1 }',
    '<p c="nav"><a g="active"></a><a c="active"></a></p>',
  ],
  [
    'a class that is only referred to is local',
    '.a .b { color: red }',
    '<p c="a"><i c="b"></i><i g="b"></i></p>',
  ],
  [
    ':global and :local switch the scope',
    '.a :global .x :local .b { color: red } :global .x :local(.a) { order: 1 } .a:global.x { order: 2 }',
    '<div g="x"><p c="a" g="x"><i g="x"><u c="b"></u><u g="b"></u></i></p></div>',
  ],
  [
    ':global can be a block',
    ':global { .x { color: red } } .a { :global { .y { order: 1 } } }',
    '<p c="a" g="x"><i g="y"></i></p><i g="y"></i>',
  ],
  [
    ':global() can hold a whole selector',
    ':global(div.x > p) .a { color: red } :global(.x) { .a { order: 1 } } .a:not(:global(.y)) { top: 1px }',
    '<div g="x"><p><i c="a"></i><i c="a" g="y"></i></p></div>',
  ],
  [
    'a class composes others, in the order of the file',
    '.a { color: red; order: 1 } .b { composes: a; color: blue; order: 2 } .c { composes: b } .a { order: 3 } .a + .a { top: 1px } .d .a { left: 1px }',
    '<p c="d"><i c="c"></i><i c="b"></i><i c="a"></i></p>',
  ],
  [
    'a class composes from the page',
    '.a { composes: x y from global } .b { composes: a } :global(.y) { color: red }',
    '<p c="b"></p>',
  ],
  [
    'a class composes from another file',
    '.a { composes: base from "./other.sheet.css"; color: blue } .b { composes: a }',
    '<p c="b"><i></i></p>',
  ],
  [
    'keyframes are local, and the last of a name wins',
    '.a { animation: 9s k, ease 8s ease } .b { composes: base from "./other.sheet.css" } @keyframes k { to { top: 1px } } @media all { @keyframes k { 0%,\n100% { top: 2px } } } @keyframes ease { to { left: 1px } }',
    '<p c="a"></p><p c="b"></p>',
  ],
])('as in a CSS module, %s', async (_, text, html) => {
  const files = { 'other.sheet.css': OTHER['other.sheet.css'].replace(WRITTEN, '') };
  await expectSame(
    sheetPage(WRITTEN + text, html, { files: OTHER }),
    await modulePage(text, html, files),
  );
});

test.each([
  [
    'global keyframes',
    '@keyframes :global(k) { to { top: 1px } } @keyframes k { to { top: 2px } } .a { animation: :global(k) 9s, :local(k) 9s }',
    '@keyframes g { to { top: 1px } } @keyframes k { to { top: 2px } } .a { animation: g 9s, k 9s }',
  ],
  [
    '@value',
    '@value gap: 3px; @value wide: (min-width: 1px); @value both gap gap; @media wide { .a { margin: both; content: "gap" } }',
    '.a { margin: 3px; content: "gap" }',
  ],
  [
    '@custom-media',
    '@custom-media --any (min-width: 1px), (color); @custom-media --paper print; @media (--any) and (min-height: 1px) { .a { order: 1 } } @media (--paper) { .a { order: 2 } }',
    '.a { order: 1 }',
  ],
  ['a suffix', '.x, .y { &-b { order: 2 } } .a { &:not(&-b) { order: 1 } }', '.a { order: 1 }'],
])('%s mean what they do written out', async (_, text, plain) => {
  const html = '<p c="a"></p>';
  await expectSame(sheetPage(WRITTEN + text, html), nativePage(plain, html));
});

test("Bootstrap's whole file styles a grid and its components as it does natively", async () => {
  const text = readFileSync(require.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8');
  const html = `<div c="container"><div c="row g-2"><div c="col-6"><h1>a</h1><a c="btn btn-primary" href="#">b</a></div>
    <div c="col-md-4"><ul c="nav nav-tabs"><li c="nav-item"><a c="nav-link active">c</a></li></ul></div></div>
    <table c="table table-striped"><tbody><tr><td>d</td></tr></tbody></table><div c="spinner-border"></div>
    <div c="input-group"><span c="input-group-text">e</span><input c="form-control"></div></div>`;
  await expectSame(sheetPage(text.replace(/^.*\n/, WRITTEN), html), nativePage(text, html));
});

test('generated files, with nesting, lists and rules for no class, give the native page', async () => {
  const random = createRandom(SEED);
  const { between, chance, pick, times } = random;
  const names = ['.a', '.b', '.c'];
  const compound = () =>
    pick([
      ...names,
      ...names,
      'i',
      '*',
      'i.a',
      '.b:first-child',
      ':where(.a, .c)',
      ':is(.b, i.c)',
      ':not(.a)',
      ':has(> .b)',
      '[title]',
    ]);
  const complex = () => times(1, 2, compound).join(pick([' ', ' > ', ' + ']));
  const nested = () =>
    pick([
      complex(),
      `&${pick([':last-child', '[title]'])}`,
      `${compound()} &`,
      '& + &',
      `> ${compound()}`,
    ]);
  const declaration = () =>
    pick([
      `margin: ${between(1, 9)}px`,
      `margin-top: ${between(1, 9)}px`,
      `order: ${between(1, 9)}`,
    ]) + (chance(0.05) ? ' !important;' : ';');
  const body = (depth) =>
    times(1, 3, () => (depth < 2 && chance(0.3) ? rule(depth + 1) : declaration())).join(' ');
  const rule = (depth) =>
    depth && chance(0.3)
      ? `@media all { ${body(depth)} }`
      : `${times(1, 2, depth ? nested : complex).join(', ')} { ${body(depth)} }`;
  const node = (depth) => {
    const name = pick(['section', 'i']);
    const children = depth < 3 ? times(1, 3, () => node(depth + 1)).join('') : '';
    return `<${name}${chance(0.8) ? ` c="${pick(names).slice(1)}"` : ''}${chance(0.3) ? ' title' : ''}>${children}</${name}>`;
  };

  for (let turn = 0; turn < runsOr(40); turn++) {
    const text = `.a, .b, .c {} ${times(2, 7, () => rule(0)).join('\n')}`;
    const html = `<div c="a">${node(0)}</div>`;
    const found = await differences(page, sheetPage(WRITTEN + text, html), nativePage(text, html), [
      'margin-top',
      'margin-left',
      'order',
    ]);
    expect({ text, found }).toEqual({ text, found: [] });
  }
});

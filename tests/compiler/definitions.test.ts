import { compileApp, hasParser } from './support';

const IMPORT = `import { createComponentStyles, createEngine, createSystem } from 'atomsheet';\n`;
const SHOW = `\nexport const engine = createEngine({ container: null });
  export const className = engine.render(sheet)('box');`;

/** Compiles a module that defines `sheet`, and gives the declarations of its `box`, both ways. */
async function compileSheet(source, others = {}, options = {}) {
  const app = await compileApp({ 'app.tsx': IMPORT + source + SHOW, ...others }, options);
  const declared = ({ engine }) => engine.toCss().match(/[\w-]+:[^:{}]+(?=\}+$)/gm);
  const [actual, expected] = [
    await app.load('app.tsx'),
    await app.load('app.tsx', { isInterpreted: true }),
  ];
  expect(declared(actual)).toEqual(declared(expected));
  return { ...app, declarations: declared(actual), className: actual.className };
}

const box = (value) => `const sheet = createComponentStyles(() => ({ box: { order: ${value} } }));`;
const PACKAGE = { 'node_modules/dep/package.json': '{ "name": "dep" }' };

test.each([
  ['a constant that stands later', `${box('later')} const later = 7;`],
  ['types', `enum N { a = 7 } const f = <T,>(x: T): T => x; ${box('f<number>(N.a as number)!')}`],
  [
    'a destructured constant',
    `const { a: [b, ...rest] = [] } = { a: [3, 4] }; ${box('b + rest[0]')}`,
  ],
  ['a class', `class A { static b = 7; } ${box('A.b')}`],
  [
    'a value that a loop completes',
    `const a = {}; for (const n of [3, 4]) a.sum = (a.sum ?? 0) + n; ${box('a.sum')}`,
  ],
  [
    'a value that a callback completes',
    `const a = []; [7].forEach((n) => a.push(n)); ${box('a[0]')}`,
  ],
  ['a variable that is set again', `let a = 1; a += 6; ${box('a')}`],
  [
    'a value that a call completes',
    `const a = {}; const fill = (x) => { x.n = 7; }; fill(a); ${box('a.n')}`,
  ],
  [
    'items that a callback completes',
    `const a = { b: { n: 3 } }; Object.values(a).forEach((v) => { v.m = v.n + 4; }); ${box('a.b.m')}`,
  ],
  [
    'a value that its method changes',
    `const a = { n: 1, use(n) { this.n = n; } }; a.use(7); ${box('a.n')}`,
  ],
  [
    'a value that a reduction only reads',
    `const a = { n: 7 }; ${box('a.n')} export const b = [1].reduce((all, k) => { all[k] = a.n; return all; }, {});`,
  ],
  ['a namespace', `namespace N { export const a = 7; } ${box('N.a')}`],
  [
    'a package that is set up first',
    `import { set, get } from 'dep'; set(7); ${box('get()')}`,
    {
      ...PACKAGE,
      'node_modules/dep/index.js':
        'let n = 1; exports.set = (m) => { n = m; }; exports.get = () => n;',
    },
  ],
  ['a name that hides another', `const a = 1; const f = (a) => a; ${box('f(7)')}`],
  ['the mode', box(`process.env.NODE_ENV === 'production' ? 7 : 1`)],
  [
    'an imported helper',
    `import f, { b as c } from './a'; ${box('f(c)')}`,
    { 'a.ts': 'export const b = 3; export default (n: number) => n + 4;' },
  ],
  [
    'a namespace and a barrel',
    `import * as all from './a'; ${box('Object.values(all)[0]')}`,
    { 'a/index.ts': `export * from './b.js';`, 'a/b.ts': 'export const b = 7;' },
  ],
  ['JSON', `import data from './a.json'; ${box('data.b')}`, { 'a.json': '{ "b": 7 }' }],
  ['CommonJS', `import a from './a.cjs'; ${box('a.b')}`, { 'a.cjs': 'module.exports = { b: 7 };' }],
  [
    'a package',
    `import { b } from 'dep'; ${box('b')}`,
    { ...PACKAGE, 'node_modules/dep/index.js': 'exports.b = 7;' },
  ],
  [
    'a function that makes the same sheet each time',
    `function make() { ${box(7)} return sheet; } const sheet = make();`,
  ],
  [
    'a renamed function',
    `import * as A from 'atomsheet'; const make = A.createComponentStyles; ${box(7).replace('createComponentStyles', 'make')}`,
  ],
  [
    'CSS text',
    "import { css } from 'atomsheet/text'; const a = css`order: ${7};`; const sheet = createComponentStyles(() => ({ box: a }));",
  ],
  ['a sheet file', `import sheet from './a.sheet.css';`, { 'a.sheet.css': '.box { order: 7 }' }],
  [
    'a system from another module',
    `import { make } from './a'; const sheet = make(() => ({ box: { seven: true } }));`,
    {
      'a.ts': `${IMPORT} export const { createComponentStyles: make } = createSystem({ utils: { seven: () => ({ order: 7 }) } });`,
    },
  ],
])('a sheet is compiled with %s', async (_, source, others = {}) => {
  const app = await compileSheet(source, others, { isStrict: true });
  expect(app.declarations).toEqual(['order:7']);
  expect(app.css).toContain(`.${app.className}{order:7}`);
  expect(app.className).toMatch(/^[A-Z]\w{4}$/);
  const script = await app.bundle('app.tsx');
  expect([hasParser(script), script.includes('function fillTemplate(')]).toEqual([false, false]);
});

test.each([
  ['the window', box(`typeof window === 'undefined' ? 7 : 1`), 'It reads window'],
  [
    'an error that it catches',
    `const f = () => { try { return document.a; } catch { return 7; } }; ${box('f()')}`,
    'It reads document',
  ],
  ['chance', box('Math.random() * 0 + 7'), 'It reads Math.random'],
  ['whether there is a process', box(`typeof process ? 7 : 1`), 'It reads typeof process'],
  [
    'merged declarations',
    `enum N { a = 1 } namespace N { export const b = 7; } ${box('N.b')}`,
    'declared twice',
  ],
  [
    'a value that another module changes through a call',
    `import { get } from './a'; get().n = 7; ${box('get().n')}`,
    'is changed at',
    { 'a.ts': 'const a = { n: 1 }; export const get = () => a;' },
  ],
  [
    'a package with another file for browsers',
    `import { b } from 'dep'; ${box('b')}`,
    'differs between browsers and servers',
    {
      'node_modules/dep/package.json':
        '{ "name": "dep", "exports": { "browser": "./b.js", "default": "./n.js" } }',
      'node_modules/dep/b.js': 'exports.b = 1;',
      'node_modules/dep/n.js': 'exports.b = 7;',
    },
  ],
  [
    'a value that is found and changed',
    `const a = [{ n: 1 }]; const b = a.find(Boolean); b.n = 7; ${box('a[0].n')}`,
    'is changed at',
  ],
  ['the clock', box('Date.now() * 0 + 7'), 'It reads Date'],
  ['the environment', box('process.env.NOT_SET ?? 7'), 'It reads process.env.NOT_SET'],
  [
    'a parameter',
    `const make = (n) => { ${box('n')} return sheet; }; const sheet = make(7);`,
    'It depends on "n"',
  ],
  [
    'a variable that a function sets',
    `let a = 1; const set = () => { a = 7; }; set(); ${box('a')}`,
    'is changed at app.tsx:2',
  ],
  [
    'a value that is changed under another name',
    `const a = { b: { c: 1 } }; const { b } = a; export const set = () => { b.c = 7; }; set(); ${box('a.b.c')}`,
    'is changed at',
  ],
  [
    'a value that is read before it is changed',
    `const a = { n: 7 }; const b = { ...a }; a.n = 1; ${box('b.n')}`,
    'is changed at',
  ],
  [
    'a value that another module changes',
    `import { a } from './a'; a.n = 7; ${box('a.n')}`,
    'is changed at',
    { 'a.ts': 'export const a = { n: 1 };' },
  ],
  ['an asset', `import a from './a.png'; ${box('a && 7')}`, 'It imports ./a.png', { 'a.png': 'x' }],
  [
    'a package that looks at the browser',
    `import { b } from 'dep'; ${box('b')}`,
    'It uses dep, which reads navigator',
    {
      ...PACKAGE,
      'node_modules/dep/index.js': 'exports.b = String(typeof navigator).length && 7;',
    },
  ],
])(
  'a sheet that depends on %s stays interpreted, and is listed',
  async (_, source, reason, others = {}) => {
    const app = await compileSheet(source, others);
    expect(app.declarations).toEqual(['order:7']);
    expect(app.left).toEqual([expect.stringMatching(/^app\.tsx:2:\d+: /)]);
    expect(app.left[0]).toContain(reason);
    expect(app.css).not.toContain('order');
  },
);

test('under "strict" that is an error, unless "include" leaves the file out', async () => {
  const files = { 'a.ts': IMPORT + box('window.n'), 'b.ts': IMPORT + box(1) };
  await expect(compileApp(files, { isStrict: true })).rejects.toThrow('a.ts:2:15: It reads window');
  const { left } = await compileApp(files, { isStrict: true, include: ['*.ts', '!a.ts'] });
  expect(left).toEqual(['a.ts:2:15: "include" does not name this file.']);
});

test('only the code that a definition reads is run', async () => {
  const { css } = await compileApp(
    {
      'app.tsx': `${IMPORT} import { n } from './a'; import 'dep'; document.title = 'x'; ${box('n')}`,
      'a.ts': `export const n = 7, width = window.innerWidth; throw new Error('ran');`,
      ...PACKAGE,
      'node_modules/dep/index.js': `throw new Error('ran');`,
    },
    { isStrict: true },
  );
  expect(css).toContain('order:7');
});

test('a module that only compiled styles read from still runs in the app', async () => {
  const app = await compileApp({
    'app.ts': `${IMPORT} import { n } from './a'; export { log } from './log'; export ${box('n')}`,
    'a.ts': `import { log } from './log'; export const n = 7; log.push('ran');`,
    'log.ts': 'export const log = [];',
  });
  expect(Object.values(app.edits)[0].edits.map(({ text }) => text)).toContain(';import "./a";');
  expect((await app.load('app.ts')).log).toEqual(['ran']);
});

test.each([
  [
    'a sheet',
    { 'a.ts': `${IMPORT}createComponentStyles(() => ({\n  box: {\n    color: 'red;',\n  },\n}));` },
    'a.ts:4:5: Invalid value "red;" in box > color',
  ],
  [
    'a token',
    {
      'a.ts': `${IMPORT}const s = createSystem({ tokens: { colors: { brand: 'red' } } });\ns.createComponentStyles(() => ({ box: {\n color: '$brnd' } }));`,
    },
    'a.ts:4:2: Invalid token "$brnd" in box > color. Did you mean "$brand"?',
  ],
  [
    'a css prop',
    {
      'a.tsx': `import { styled } from 'atomsheet/react';\nconst A = styled.a({});\nexport const b = <A css={{ 'a{': {} }} />;`,
    },
    'a.tsx:3:',
  ],
  [
    'CSS text',
    {
      'a.ts':
        "import { css } from 'atomsheet/text';\nconst a = css`\n  color: blue\n  a { top: 0 }`;",
    },
    'a.ts:3:',
  ],
  [
    'a sheet file',
    {
      's.ts': `${IMPORT}export const { createComponentStyles: c } = createSystem(); export { c as createComponentStyles };`,
      'a.sheet.css': "@system './s';\n.a {\n  margin-top: $nope;\n}",
    },
    'a.sheet.css:3:3: Invalid token',
  ],
  [
    'a Vue file',
    {
      'a.vue': `<template><p /></template>\n<script setup>\n${IMPORT}createComponentStyles(() => ({ box: { top: {} , left: NaN } }));</script>`,
    },
    'a.vue:4:',
  ],
])('a mistake in %s fails the build with its file and line', async (_, files, message) => {
  await expect(compileApp(files)).rejects.toThrow(message);
});

describe('class names', () => {
  const many = (from, count) =>
    `${IMPORT} export const sheet = createComponentStyles(() => ({ ${Array.from({ length: count }, (_, n) => `e${n}: { order: ${from + n} }`)} }));`;
  const namesIn = (css) => css.match(/(?<=^\.)\w+(?=\{order)/gm);

  it('differ in more than their case, where hashes collide', async () => {
    const app = await compileApp({
      'app.ts': `${many(0, 6000)} export const engine = createEngine({ container: null });`,
    });
    expect(JSON.stringify(app.edits)).toContain('salt');
    expect(new Set(namesIn(app.css.toLowerCase())).size).toBe(6000);

    const { sheet, engine } = await app.load('app.ts');
    const rules = new Set(app.css.split('\n'));
    const cx = engine.render(sheet);
    expect(
      Array.from({ length: 6000 }, (_, n) => `.${cx(`e${n}`)}{order:${n}}`).filter(
        (rule) => !rules.has(rule),
      ),
    ).toEqual([]);
  });

  it("stay, with the module's code, when another sheet is edited, and in another folder", async () => {
    const card = (colour) => `import { styled } from 'atomsheet/react';
      export const Card = styled.div({ padding: 1, color: '${colour}' });`;
    const page = `import { styled } from 'atomsheet/react'; import { Card } from './card';
      export const Page = styled(Card, { paddingTop: 2, [\`& \${Card}\`]: { color: 'red' } });
      export const page = <Card css={{ paddingLeft: 3 }} />;`;
    const editsOf = async (colour) => {
      const { edits, root } = await compileApp(
        { 'card.ts': card(colour), 'page.tsx': page },
        { isStrict: true },
      );
      return [edits[`${root}/card.ts`], edits[`${root}/page.tsx`]];
    };
    const [before, after] = [await editsOf('red'), await editsOf('blue')];
    expect(after[0]).not.toEqual(before[0]);
    expect(after[1]).toEqual(before[1]);
  });

  it('start in another way in another package, or with a prefix', async () => {
    const nameIn = async (name, prefix) =>
      namesIn(
        (
          await compileApp(
            { 'package.json': JSON.stringify({ name }), 'a.ts': many(0, 1) },
            { prefix },
          )
        ).css,
      )[0];
    expect((await nameIn('shop'))[0]).not.toBe((await nameIn('blog'))[0]);
    expect(await nameIn('shop', 'shop')).toMatch(/^shop\w{4}$/);
  });
});

test('"uses" adds a responsive choice that no call site shows', async () => {
  const files = {
    'a.ts': `${IMPORT} export const sheet = createComponentStyles(() => ({ box: { '@variants': { 'a:b': { top: 1 } } } }));`,
  };
  const uses = [{ from: 'sheet', variants: { a: { '@media print': 'b' } } }];
  expect((await compileApp(files)).css).not.toContain('@media print');
  expect((await compileApp(files, { uses })).css).toContain('@media print');
  await expect(compileApp(files, { uses: [{ from: 'shet' }] })).rejects.toThrow(
    'Did you mean "sheet"?',
  );
});

test("a responsive choice in a Vue template is followed into the component's file", async () => {
  const { css } = await compileApp({
    'MyBox.vue': `<script setup>${IMPORT} import { useStyles } from 'atomsheet/vue';
      const sheet = createComponentStyles(() => ({ box: { '@variants': { 'a:b': { top: 1 } } } }));
      const props = defineProps(['a']), cx = useStyles(sheet);</script>
      <template><p :class="cx(props, 'box')" /></template>`,
    'App.vue': `<script setup>import MyBox from './MyBox.vue';</script>
      <template><my-box :a="{ '@media print': 'b' }" /></template>`,
  });
  expect(css).toContain('@media print');
});

test("an earlier build's output and a switch that nothing uses have no say", async () => {
  const { css, left } = await compileApp({
    'a.ts': `${IMPORT} export const system = createSystem(); system.createComponentStyles(() => ({ a: { top: 1 } }));`,
    'unused.ts': `import { createThemeSwitch } from 'atomsheet'; import { system } from './a';
      export const either = createThemeSwitch([system.createTheme('dark', { scheme: 'dark' })]);`,
    'old/bundle.js': 'export const f = (a) => a.addOverride({}, () => ({}));',
  });
  expect([left, css.includes(':root[data-theme')]).toEqual([[], false]);
});

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createFolder, INSTALL_TIMEOUT, installedProject, ROOT, run } from '../support/package';

let project;
beforeAll(async () => {
  project = await installedProject();
}, INSTALL_TIMEOUT);

const sheetWith = (block) => `import { createComponentStyles } from 'atomsheet';
import { css } from 'atomsheet/text';
export const sheet = createComponentStyles(() => ({ box: ${block} }));`;

const BUILD = ['build', 'src/**/*.{styles.ts,sheet.css}', '--out', 'dist/atoms.css'];

function setUp(files) {
  const cwd = createFolder(files, project);
  const command = path.join(project, 'node_modules/.bin/atomsheet');
  return {
    cwd,
    atomsheet: (...args) => spawnSync(command, args, { cwd, encoding: 'utf8' }),
    read: (name = 'dist/atoms.css') => fs.readFileSync(path.join(cwd, name), 'utf8'),
  };
}

test('it writes the same bytes in any folder, and sums them up', () => {
  const files = {
    'src/a.styles.ts': sheetWith('{ top: 1, "& + &": { top: 2 } }'),
    'src/b/c.sheet.css': '.c { left: 2px }',
  };
  const [first, second] = [setUp(files), setUp(files)];
  expect(first.atomsheet(...BUILD)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^dist\/atoms.css: 3 rules from 2 files, .* gzipped\n$/),
  });
  second.atomsheet(...BUILD);
  expect(first.read()).toMatch(/\{left:2px\}\n.*\{top:1px\}\n/s);
  expect(second.read()).toBe(first.read());
});

test.each([
  [['--help'], 0, /^Usage/],
  [[], 2, /Name a command/],
  [['build', 'a'], 2, /--out/],
  [['build', '--wach'], 2, /--wach/],
  [['build'], 2, /atomsheet.config.ts/],
  [['build', '(shop)/*.ts', '-o', 'a.css'], 1, /backslash before each parenthesis/],
  [['build', 'nothing/*.ts', '-o', 'a.css'], 1, /"nothing\/\*.ts" matches no file/],
])('atomsheet %j exits with %i', (args, status, message) => {
  const result = setUp({}).atomsheet(...args);
  expect([result.status, result.stdout + result.stderr]).toEqual([
    status,
    expect.stringMatching(message),
  ]);
});

test.each([
  ['b.styles.ts', 'export const a = {\n  b: ;', /^src\/b.styles.ts:2:6: /],
  [
    'b.styles.ts',
    sheetWith('css`\n  top: ${1}px; color red;`'),
    /^src\/b.styles.ts:4:16: Unknown word/,
  ],
  ['b.styles.ts', `${sheetWith('css``')}\n const = 1`, /^src\/b.styles.ts:4:8: /],
  ['b.styles.ts', sheetWith('{ top: NaN }'), /^src\/b.styles.ts, export sheet: .* in box > top/],
  ['b.styles.ts', 'window.alert(1)', /^src\/b.styles.ts: window is not defined/],
  ['b.sheet.css', '.a {\n  mask: url(./no.svg) }', /^src\/b.sheet.css:2:3: There is no file/],
  ['b.sheet.css', '.a {\n  color red }', /^src\/b.sheet.css:2:3: /],
  ['b.sheet.css', Buffer.from('.a {\n content: "é" }', 'latin1'), /^src\/b.sheet.css:2: .*UTF-8/],
  ['b.sheet.css', Buffer.from('.a { top: 0 }', 'utf16le'), /^src\/b.sheet.css:1: .*UTF-16/],
])('a mistake in %s has its place, and the earlier output stays: %#', (name, text, message) => {
  const { atomsheet, read } = setUp({
    'src/a.styles.ts': sheetWith('{ top: 1 }'),
    [`src/${name}`]: text,
    'dist/atoms.css': 'earlier',
  });
  expect(atomsheet(...BUILD)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(read()).toBe('earlier');
});

test('a byte-order mark, CRLF, UTF-16 and upper case change nothing', () => {
  const files = {
    'src/é.sheet.css': '.größe {\n  content: "é";\n  color: red;\n}\n',
    'src/a.styles.ts': sheetWith('css`\ncolor: blue;\n`'),
  };
  const outputs = [
    (text) => text,
    (text) => `\ufeff${text.replaceAll('\n', '\r\n').replace('color', 'COLOR')}`,
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ].map((save) => {
    const { atomsheet, read } = setUp(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])),
    );
    atomsheet(...BUILD);
    return read();
  });
  expect(new Set(outputs)).toEqual(new Set([expect.stringContaining('content:"é"')]));
});

test('a .sheet.css file is read in the encoding that its @charset names', () => {
  const text = '@charset "windows-1252";\n.a { content: "\xe9\x80" }';
  const { atomsheet, read } = setUp({ 'src/a.sheet.css': Buffer.from(text, 'latin1') });
  expect(atomsheet(...BUILD).stderr).toBe('');
  expect(read()).toContain('content:"é€"');
});

test('it warns where a rule for other elements can beat a later one, and still builds', () => {
  const { atomsheet } = setUp({
    'src/a.sheet.css': '\n.row > * { width: 100% }\n.half { width: 50% }',
  });
  expect(atomsheet(...BUILD)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^src\/a.sheet.css:2:1: .* at 3:1\. Add "@order written;".*\n$/),
  });
});

test('keyframes and what is composed are extracted, and a font with an asset is left to the runtime', () => {
  const { atomsheet, read } = setUp({
    'src/a.sheet.css': `@order written; .a { composes: b from './lib/b.sheet.css'; animation: k 1s }
      @keyframes k { to { top: 0 } } @font-face { font-family: F; src: url(f.woff2) }`,
    'src/lib/b.sheet.css': '.b { order: 1 }',
    'src/f.woff2': '',
  });
  expect(atomsheet(...BUILD).stderr).toBe('');
  expect(read()).toMatch(/\{animation:(k-\w+) 1s\}.*\{order:1\}.*@keyframes \1\{/s);
  expect(read()).not.toContain('@font-face');
});

test('a configuration gives several bundles, and a manifest frees the server of any set-up', async () => {
  const { cwd, atomsheet, read } = setUp({
    'a.mjs': sheetWith('{ top: 1 }'),
    'b.ts': `import logo from './logo.png'; ${sheetWith('{ top: 2, background: `url(${logo})` }')}`,
    'logo.png': '',
    'atomsheet.config.ts': `import type { Config } from 'atomsheet/build';
      export default [{ include: 'a.mjs', out: 'a.css', manifest: 'atoms.mjs' }, { include: 'b.ts', out: 'b.css' }] satisfies Config;`,
    'typo.json': '{ "include": "a.mjs", "output": "a.css" }',
    'server.mjs': `import './atoms.mjs';
      import { sheet } from './a.mjs';
      import { createEngine } from 'atomsheet';
      import { styled, StyleProvider } from 'atomsheet/react';
      import { renderStyleTags } from 'atomsheet/server';
      import { createElement as h } from 'react';
      import { renderToString } from 'react-dom/server';
      const [Box, engine] = [styled.p(sheet), createEngine()];
      renderToString(h(StyleProvider, { engine }, h(Box, { css: { left: 3 } })));
      console.log(renderToString(h(Box)), renderStyleTags(engine));`,
  });
  expect(atomsheet('build').status).toBe(0);
  expect([read('a.css'), read('b.css')]).toEqual(
    [1, 2].map((top) => expect.stringMatching(`^[.\\w]+\\{top:${top}px\\}\n$`)),
  );
  expect(await run('node', ['server.mjs'], cwd)).toMatch(
    new RegExp(
      `${read('a.css').slice(1, 12)}"></p> <style data-atomsheet>[.\\w]+\\{left:3px\\}</style>`,
    ),
  );
  expect(atomsheet('build', '-c', 'typo.json').stderr).toMatch(/"output".*Did you mean "out"/);
});

test('a .sheet.css file gets types', async () => {
  const { cwd, atomsheet } = setUp({
    'src/a.sheet.css': '.box { top: 0; @variants size:1|sm + on:true { top: 1px } }',
    'use.ts': `import { createEngine } from 'atomsheet';
      import sheet from './src/a.sheet.css';
      const cx = createEngine().render(sheet);
      cx({ size: 1, on: false }, 'box');
      // @ts-expect-error
      cx({ size: 'lg' }, 'box');
      // @ts-expect-error
      cx('bax');`,
    'text.tsx': `import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
      import { atomsheet } from 'atomsheet/build';
      import { styled } from 'atomsheet/react';
      import { css, utilities } from 'atomsheet/text';
      const sheet = createComponentStyles(() => ({ a: css\`\`, b: { ':hover': css\`\`, '@variants': { 'a:b': utilities('') } } }));
      createEngine().render(sheet)({ size: 'sm' }, 'a');
      const Box = styled.p(css\`\`);
      createSystem({}).keyframes(css\`\`);
      export const plugins = [atomsheet.vite(), <Box id="a" />];`,
  });
  atomsheet(...BUILD);
  const flags =
    '--strict --noEmit --jsx react-jsx --module preserve --target es2022 use.ts text.tsx'.split(
      ' ',
    );
  expect(
    await run('node', [path.join(ROOT, 'node_modules/typescript-7/bin/tsc'), ...flags], cwd),
  ).toBe('');
});

test('no output replaces a source, or another output', () => {
  const source = sheetWith('{ top: 1 }');
  const { atomsheet, read } = setUp({ 'src/a.styles.ts': source, 'package.json': '{}' });
  expect(atomsheet(...BUILD, '-m', 'src/a.styles.ts').stderr).toMatch(/is a source file/);
  expect(atomsheet(...BUILD, '-m', 'package.json').stderr).toMatch(/is a source file/);
  expect(atomsheet(...BUILD, '-m', 'dist/atoms.css').stderr).toMatch(/named twice/);
  expect(read('src/a.styles.ts')).toBe(source);
  expect([0, 1].map(() => atomsheet(...BUILD, '-m', 'src/atoms.js').status)).toEqual([0, 0]);
});

test("referenced paths resolve, and what only the app's bundler knows is left to the runtime", () => {
  const { atomsheet, read } = setUp({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'atomsheet.config.ts': `export default { include: 'src/*.styles.ts', out: import.meta.dirname + '/dist/atoms.css' }`,
    'src/top.ts': 'export default 1',
    'src/a.styles.ts': `import top from '@/top'; ${sheetWith('{ top, cursor: `url(${new URL("../a.png", import.meta.url)})`, listStyle: `url(${import.meta.env.BASE_URL}a.png)` }')}`,
  });
  expect(atomsheet('build').stderr).toBe('');
  expect(read()).toMatch(/^[.\w]+\{top:1px\}\n$/);
});

test('a folder may have parentheses, and a string may spell `__dirname`', () => {
  const { atomsheet, read } = setUp({
    '(shop)/a.ts': sheetWith(`{ content: '"__dirname"', order: __dirname.endsWith(')') && 1 }`),
  });
  expect(atomsheet('build', '\\(shop\\)/*.ts', '-o', 'dist/atoms.css').stderr).toBe('');
  expect(read().match(/{.*/g)).toEqual(['{content:"__dirname"}', '{order:1}']);
});

test('atomsheet tokens writes a module that atomsheet build can use', () => {
  const { atomsheet, read } = setUp({
    'design.json': '{ "color": { "ink": { "$type": "color", "$value": "#123456" } } }',
    'src/a.styles.ts': `import { createSystem } from 'atomsheet';
      import { tokens } from './tokens';
      export const sheet = createSystem({ tokens }).createComponentStyles(() => ({ a: { color: '$ink' } }));`,
  });
  expect(atomsheet('tokens', 'design.json', '--out', 'src/tokens.ts').status).toBe(0);
  expect(atomsheet(...BUILD).status).toBe(0);
  expect(read()).toContain('#123456');
});

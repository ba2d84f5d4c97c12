import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT } from '../../support/package';
import { openFolder } from '../../support/pages';
import { stopProcess } from '../../support/server';
import { installedApp } from '../support/install';
import {
  attemptBuild,
  build,
  BUNDLERS,
  createApp,
  filesIn,
  PARSER,
  runNode,
  watch,
} from './builds';
import { valuesOf } from './vite';

const STRICT = { 'content-security-policy': "style-src 'self'" };

const BOX = `import { createComponentStyles } from 'atomsheet';
import { css } from 'atomsheet/text';
import { gap } from '@/sizes.js';
export const box = createComponentStyles(() => ({
  box: css\`
    top: \${gap}px;
    color: light-dark(#010203, #040506);
  \`,
}));
console.debug('landmark');`;

const APP = {
  'src/sizes.js': 'export const gap = 11;',
  'src/box.js': `\ufeff${BOX.replaceAll('\n', '\r\n')}`,
  'src/card.sheet.css': '.row > * { order: 1 }\n.card { order: 22 }',
  'src/lazy.js': `import { createComponentStyles } from 'atomsheet';
    export const late = createComponentStyles(() => ({ late: { left: 33 } }));`,
  'src/main.js': `import 'atomsheet/extracted';
    import { createEngine } from 'atomsheet';
    import { box } from './box.js';
    import card from './card.sheet.css';
    import('./lazy.js').then(({ late }) => {
      const className = createEngine().render([box, card, late])('box', 'card', 'late');
      document.body.append(Object.assign(document.createElement('p'), { className }));
    });`,
};

const PAGE = `<!doctype html><link rel="stylesheet" href="atoms.css">
  <body><script type="module" src="main.js"></script>`;

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedApp('bundlers');
}, INSTALL_TIMEOUT);

const outputOf = (folder) => filesIn(path.join(folder, 'dist'));
const scriptsOf = (folder) =>
  Object.entries(outputOf(folder))
    .flatMap(([name, text]) => (name.endsWith('.js') ? text : []))
    .join();

describe.each(BUNDLERS)('%s', (bundler) => {
  let folder, output;
  beforeAll(async () => {
    folder = createApp(APP, project);
    output = await build(bundler, folder, { options: { compile: 'strict' } });
  });

  test('gives a page whose rules are all in the file, unminified, and ships no parser', async () => {
    const dist = path.join(folder, 'dist');
    // An HTML plugin links the file by itself.
    if (bundler === 'webpack') fs.copyFileSync(`${dist}/page.html`, `${dist}/index.html`);
    else fs.writeFileSync(`${dist}/index.html`, PAGE);

    const { page, messages } = await openFolder(browser, dist, STRICT);
    expect(await valuesOf(page, 'p', 'top', 'order', 'left')).toEqual(['11px', '22', '33px']);
    expect([await page.evaluate('inserted'), messages]).toEqual([[], []]);
    expect(outputOf(folder)['atoms.css']).toMatch(/\{color:light-dark\(#010203, ?#040506\)\}\n/);
    expect(scriptsOf(folder)).not.toMatch(PARSER);
  });

  test('prints the summary and a warning once each', () => {
    expect(output.match(/Atomsheet compiled.*/g)).toEqual(['Atomsheet compiled 3 sheets.']);
    expect(output.match(/src\/card.sheet.css:1:1: .*@order written/g)).toHaveLength(1);
  });

  test('maps code after a compiled sheet to its line', () => {
    const lines = outputOf(folder)['main.js'].split('\n');
    const line = lines.findIndex((text) => text.includes('landmark'));
    const map = JSON.parse(fs.readFileSync(path.join(folder, 'dist/main.js.map'), 'utf8'));
    expect(new SourceMap(map).findEntry(line, lines[line].indexOf('landmark'))).toMatchObject({
      originalSource: expect.stringMatching(/src\/box\.js$/),
      originalLine: 9,
      originalColumn: 14,
    });
  });

  test('gives the same bytes in another folder, behind a link, and can be silent', async () => {
    const other = createApp(APP, project);
    fs.symlinkSync(other, `${other}-link`);
    const options = { compile: true, root: `${other}-link` };
    expect(await build(bundler, other, { options, isSilent: true })).not.toContain('Atomsheet');
    expect(outputOf(other)).toEqual(outputOf(folder));
  });

  test('interprets a development build', async () => {
    const other = createApp(APP, project);
    expect(await build(bundler, other, { mode: 'development' })).not.toContain('compiled 3');
    expect(outputOf(other)).not.toHaveProperty(['atoms.css']);
    expect(scriptsOf(other)).toMatch(PARSER);
  });

  test('builds a project with no styles', async () => {
    const other = createApp({ 'src/main.js': 'console.log(1);' }, project);
    expect(await build(bundler, other)).toContain('Atomsheet compiled nothing.');
  });

  test('fails on a mistake in a sheet, with its file and line', async () => {
    const lazy = APP['src/lazy.js'].replace('left: 33', "\n'@variants': { size: {} }");
    const other = createApp({ ...APP, 'src/lazy.js': lazy }, project);
    expect(await attemptBuild(bundler, other)).toEqual({
      hasFailed: true,
      output: expect.stringMatching(/src\/lazy\.js:3:\d+: /),
    });
  });

  test('in watch mode, follows a constant and a file outside the bundle, and outlasts a mistake', async () => {
    const unused = (text) => APP['src/lazy.js'].replace('left: 33', text);
    const other = createApp({ ...APP, 'src/unused.js': unused('right: 1') }, project);
    const watcher = watch(bundler, other);

    /** A watcher can miss a change that comes as it starts, so the file is saved again, ever less often. */
    async function saveUntil(name, text, isDone) {
      for (let turn = 0, next = 0; !isDone(); turn++) {
        if (watcher.child.exitCode !== null) throw new Error(watcher.output());
        if (turn === next) {
          fs.writeFileSync(path.join(other, name), text + ' '.repeat(turn));
          next = turn * 3 + 100;
        }
        await sleep(100);
      }
    }
    const has = (name, text) => () => {
      try {
        return fs.readFileSync(path.join(other, 'dist', name), 'utf8').includes(text);
      } catch {
        return false;
      }
    };

    try {
      await saveUntil('note.txt', '', has('main.js', 'top:11px'));
      await saveUntil('src/unused.js', unused("'@variants': { size: {} }"), () =>
        watcher.output().includes('src/unused.js:2:'),
      );
      await saveUntil('src/unused.js', unused('right: 55'), has('atoms.css', 'right:55px'));
      await saveUntil('src/sizes.js', 'export const gap = 44;', has('main.js', 'top:44px'));
    } finally {
      await stopProcess(watcher.child);
    }
  });

  test("leaves the other scripts' bytes alone when one sheet changes", async () => {
    const lazy = APP['src/lazy.js'].replace('left: 33', 'left: 34, bottom: 0');
    const other = createApp({ ...APP, 'src/lazy.js': lazy }, project);
    await build(bundler, other);
    const [before, after] = [folder, other].map(outputOf);
    const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
    expect(changed.filter((name) => name !== 'atoms.css').map((name) => after[name])).toEqual([
      expect.stringContaining('left:34px'),
    ]);
  });
});

test("webpack's persistent cache gives no stale module, though its own file is unchanged", async () => {
  const system = (size) => `import { createSystem } from 'atomsheet';
    export const { createComponentStyles } = createSystem({ media: { md: '(min-width: ${size}px)' } });`;
  const card = "@system './system.js';\n.card { @md { order: 2 } }";
  const folder = createApp(
    { ...APP, 'src/system.js': system(500), 'src/card.sheet.css': card },
    project,
  );
  await build('webpack', folder, { isCached: true });
  fs.writeFileSync(path.join(folder, 'src/sizes.js'), 'export const gap = 44;');
  fs.writeFileSync(path.join(folder, 'src/system.js'), system(600));

  expect(await build('webpack', folder, { isCached: true })).toContain('cached');
  expect(scriptsOf(folder)).toContain('top:44px');
  expect(scriptsOf(folder)).not.toMatch(/top:11px|500px/);
});

test('esbuild refuses a file with styles that an earlier plugin loads', async () => {
  const script = `const load = ({ path }) => ({ contents: require('fs').readFileSync(path) });
    const other = { name: 'other', setup: ({ onLoad }) => onLoad({ filter: /lazy/ }, load) };
    require('esbuild').build({ entryPoints: ['src/lazy.js'], bundle: true, outdir: 'dist',
      plugins: [other, require('atomsheet/build').atomsheet.esbuild({ compile: true })] });`;
  const folder = createApp({ 'src/lazy.js': APP['src/lazy.js'] }, project);
  expect(await runNode(['-e', script], folder)).toEqual({
    hasFailed: true,
    output: expect.stringContaining('Another plugin loads src/lazy.js'),
  });
});

test('a wrong option is named, with what to give it', async () => {
  const cases = [
    [{ compile: 'yes' }, /"compile".*true, false or 'strict'/],
    [{ compile: true, prefix: '1a' }, /"prefix".*a letter/],
    [{ prefix: 'a' }, /"prefix".*Add compile: true/],
    [{ compile: true, include: [] }, /"include".*glob pattern/],
    [{ compile: true, alias: { '@': 1 } }, /"alias".*a path for each/],
    [{ compile: true, out: '../a.css' }, /"out".*inside the output folder/],
    [{ compile: true, uses: [{}] }, /"from"/],
    [{ compile: true, id: 'atoms' }, /"id".*needs no import/],
    [{ compile: true, inclde: 'a' }, /"inclde".*"include"/],
    [{ compile: false, prefix: 'a' }, /^accepted$/],
  ];
  const script = `for (const options of ${JSON.stringify(cases.map(([options]) => options))}) {
    try {
      require('atomsheet/build').atomsheet.rollup(options);
      console.log('accepted');
    } catch (error) {
      console.log(error.message);
    }
  }`;
  const { output } = await runNode(['--no-warnings', '-e', script], project);
  expect(output.trim().split('\n')).toEqual(cases.map(([, text]) => expect.stringMatching(text)));
});

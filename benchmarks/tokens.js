// The cost of a system's tokens and themes: in CSS, in JavaScript and at start-up.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { atomsheet } = require('atomsheet/build');
const { build } = require('esbuild');

const ROOT = path.resolve(__dirname, '..');
const TOKEN_COUNTS = [20, 2000];
const THEMES = 10;
const MAX_USED = 50;
const RUNS = 7;

const MODES = {
  Interpreted: undefined,
  Compiled: { compile: 'strict' },
  'Compiled, `pruneTokens`': { compile: 'strict', pruneTokens: true },
};

const range = (length) => Array.from({ length }, (_, index) => index);

/** Scattered colours, which compress no better than a real palette. */
function colourOf(seed) {
  const mixed = Math.imul(seed + 1, 0x9e3779b1);
  return `#${(Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8).toString(16).padStart(6, '0')}`;
}

const keysOf = (index) => [`hue${Math.floor(index / 10)}`, ((index % 10) + 1) * 100];

function coloursOf(indices, seed) {
  const colors = {};
  for (const index of indices) {
    const [group, step] = keysOf(index);
    (colors[group] ??= {})[step] = colourOf(seed + index);
  }
  return JSON.stringify({ colors });
}

/** Colours in groups of ten. Each theme changes a different twentieth of them. */
function sourcesOf(count) {
  const all = range(count);
  const themes = range(THEMES).map((theme) => {
    const changed = all.filter((index) => index % 20 === theme);
    const tokens = coloursOf(changed, (theme + 1) * count);
    const scheme = theme % 2 ? 'dark' : 'light';
    return `system.createTheme('t${theme}', { scheme: '${scheme}', tokens: ${tokens} })`;
  });
  const used = Math.min(count, MAX_USED);
  const elements = range(used).map((element) => {
    const index = Math.floor((element * (count - 1)) / (used - 1));
    return [`e${element}`, { color: `$${keysOf(index).join('.')}` }];
  });

  return {
    'package.json': '{ "name": "tokens" }',
    'system.js': `import { createSystem } from 'atomsheet';
      export const system = createSystem({ prefix: 'ds', tokens: ${coloursOf(all, 0)} });
      export const themes = [${themes}];`,
    'app.js': `import { createEngine } from 'atomsheet';
      import { system, themes } from './system.js';
      const sheet = system.createComponentStyles(() => (${JSON.stringify(Object.fromEntries(elements))}));
      export function render() {
        const engine = createEngine({ container: null });
        const cx = engine.render(sheet);
        const classes = [${elements.map(([name]) => `cx('${name}')`)}];
        for (const theme of themes) classes.push(engine.applyTheme(theme));
        return { classes, css: engine.toCss() };
      }`,
  };
}

/** Runs a bundle in a new process. Its top level creates the system and the themes. */
function run(file) {
  const script = `const code = require('node:fs').readFileSync(process.argv[1], 'utf8');
    const start = performance.now();
    const app = new Function(code + '; return app')();
    const time = performance.now() - start;
    process.stdout.write(JSON.stringify({ time, css: app.render().css }));`;
  const options = { encoding: 'utf8', maxBuffer: Infinity };
  return JSON.parse(execFileSync(process.execPath, ['-e', script, file], options));
}

async function measure(count, options) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'atomsheet-')));
  try {
    fs.mkdirSync(path.join(folder, 'node_modules'));
    fs.symlinkSync(ROOT, path.join(folder, 'node_modules/atomsheet'), 'junction');
    for (const [name, source] of Object.entries(sourcesOf(count))) {
      fs.writeFileSync(path.join(folder, name), source);
    }
    await build({
      absWorkingDir: folder,
      entryPoints: ['app.js'],
      outdir: 'dist',
      bundle: true,
      minify: true,
      globalName: 'app',
      // The package as it is published, not the sources that the repository's `paths` name.
      tsconfigRaw: {},
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: options ? [atomsheet.esbuild(options)] : [],
    });

    const read = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8');
    const runs = range(RUNS).map(() => run(path.join(folder, 'dist/app.js')));
    return {
      css: options ? read('atoms.css') : runs[0].css,
      script: read('app.js'),
      time: runs.map(({ time }) => time).sort((a, b) => a - b)[Math.floor(RUNS / 2)],
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const format = (number) => number.toLocaleString('en-US');
const sizesOf = (text) => [Buffer.byteLength(text), gzipSync(text).length].map(format);
const printRow = (cells) => process.stdout.write(`| ${cells.join(' | ')} |\n`);

async function main() {
  const rows = [];
  for (const count of TOKEN_COUNTS) {
    for (const [mode, options] of Object.entries(MODES)) {
      const { css, script, time } = await measure(count, options);
      rows.push([format(count), mode, ...sizesOf(css), ...sizesOf(script), time.toFixed(1)]);
    }
  }
  const head = ['Tokens', 'Mode', 'CSS', 'Gzipped', 'JavaScript', 'Gzipped', 'Creation, ms'];
  [head, head.map(() => '---'), ...rows].forEach(printRow);
}

main();

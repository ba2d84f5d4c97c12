// Prints what the built package adds to a production bundle. `--modules` shows where the bytes go.
const { SourceMap, createRequire } = require('node:module');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { build } = require('esbuild');
const { minify } = require('terser');

const BUDGET = 6400;
const BUDGETED = { atomsheet: ['createComponentStyles'], 'atomsheet/react': ['useStyles'] };
const ENTRY_POINTS = ['atomsheet', 'atomsheet/react', 'atomsheet/server'];

const gzipSize = (code) => gzipSync(code, { level: 9 }).length;

/** Bundles and minifies `imports` (names by entry point) as an app in `folder` would. */
async function measure(imports, folder, mode = 'production') {
  const contents = Object.entries(imports)
    .map(([entry, names]) => `export { ${names} } from '${entry}';`)
    .join('\n');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    tsconfigRaw: {}, // Without the repository's paths, `atomsheet` is the built package.
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    external: ['react'],
    format: 'esm',
    bundle: true,
    minifySyntax: true,
    metafile: true,
    sourcemap: 'external',
    outfile: 'bundle.js',
    write: false,
  });
  const read = (name) => outputFiles.find((file) => file.path.endsWith(name)).text;
  const { code, map } = await minify(read('bundle.js'), {
    module: true,
    ecma: 2020,
    compress: { passes: 2 },
    sourceMap: { content: read('bundle.js.map'), asObject: true },
  });
  return { code, map, bytes: gzipSize(code), files: Object.keys(metafile.inputs) };
}

/** For each source module, its minified length and the gzipped bytes its removal would save. */
function measureModules({ code, map, bytes }) {
  const sourceMap = new SourceMap(map);
  const characters = code.split('\n').flatMap((text, line) =>
    text.split('').map((character, column) => ({
      character,
      source: sourceMap.findEntry(line, column).originalSource ?? 'unmapped',
    })),
  );
  return [...new Set(characters.map(({ source }) => source))]
    .map((name) => {
      const others = characters.filter(({ source }) => source !== name);
      const gzipped = bytes - gzipSize(others.map(({ character }) => character).join(''));
      return { name, minified: characters.length - others.length, gzipped };
    })
    .sort((a, b) => b.gzipped - a.gzipped);
}

function printRow(name, ...cells) {
  console.log(name.padEnd(52) + cells.map((cell) => String(cell).padStart(10)).join(''));
}

async function main() {
  const root = path.resolve(__dirname, '..');
  const load = createRequire(path.join(root, 'package.json'));

  printRow('Export', 'minified', 'gzipped');
  for (const entry of ENTRY_POINTS) {
    for (const name of Object.keys(load(entry))) {
      const { code, bytes } = await measure({ [entry]: [name] }, root);
      printRow(`${entry}: ${name}`, code.length, bytes);
    }
  }

  const bundle = await measure(BUDGETED, root);
  if (process.argv.includes('--modules')) {
    console.log();
    printRow('Module', 'minified', 'gzipped');
    for (const row of measureModules(bundle)) printRow(row.name, row.minified, row.gzipped);
  }

  console.log();
  printRow(Object.values(BUDGETED).flat().join(' + '), bundle.code.length, bundle.bytes);
  printRow('Must be under', '', BUDGET);
  if (bundle.bytes >= BUDGET) process.exitCode = 1;
}

if (require.main === module) main();

module.exports = { BUDGET, BUDGETED, measure };

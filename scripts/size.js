// Prints what the built package adds to a production bundle. `--modules` shows where the bytes go.
const { SourceMap, createRequire } = require('node:module');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { build } = require('esbuild');
const { minify } = require('terser');

/**
 * Ceilings in gzipped bytes, for sheets alone and for a whole design system. The aims are 8,000 and
 * 19,500, and are missed. So these stand just above today's sizes, and stop further growth.
 */
const BUDGET = 13_300;
const BUDGETED = { atomsheet: ['createComponentStyles'], 'atomsheet/react': ['useStyles'] };
const SYSTEM_BUDGET = 29_500;
const SYSTEM_BUDGETED = {
  atomsheet: ['createSystem'],
  'atomsheet/react': ['createStyled', 'ThemeProvider', 'useThemeStyles'],
};
const ENTRY_POINTS = ['atomsheet', 'atomsheet/react', 'atomsheet/server', 'atomsheet/vue'];

const gzipSize = (code) => gzipSync(code, { level: 9 }).length;

/** Bundles and minifies `imports` (names by entry point) as an app in `folder` would. */
async function measure(imports, folder, mode = 'production') {
  const contents = Object.entries(imports)
    .map(([entry, names]) => `export { ${names} } from '${entry}';`)
    .join('\n');
  const options = {
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    tsconfigRaw: {}, // Without the repository's paths, `atomsheet` is the built package.
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    external: ['react', 'vue'],
    format: 'esm',
    bundle: true,
    write: false,
  };
  const { outputFiles, metafile } = await build({
    ...options,
    minifySyntax: true,
    metafile: true,
    sourcemap: 'external',
    outfile: 'bundle.js',
  });
  const read = (name) => outputFiles.find((file) => file.path.endsWith(name)).text;
  const { code, map } = await minify(read('bundle.js'), {
    module: true,
    ecma: 2020,
    compress: { passes: 2 },
    sourceMap: { content: read('bundle.js.map'), asObject: true },
  });
  const { outputFiles: quick } = await build({ ...options, minify: true });
  const sizes = { bytes: gzipSize(code), esbuildBytes: gzipSize(quick[0].text) };
  return { code, map, ...sizes, files: Object.keys(metafile.inputs) };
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
  console.log(name.padEnd(64) + cells.map((cell) => String(cell).padStart(10)).join(''));
}

async function main() {
  const root = path.resolve(__dirname, '..');
  const load = createRequire(path.join(root, 'package.json'));

  const printSize = (name, { bytes, esbuildBytes }) => printRow(name, bytes, esbuildBytes);

  printRow('Gzipped bytes, minified by', 'terser', 'esbuild');
  for (const entry of ENTRY_POINTS) {
    for (const name of Object.keys(load(entry)))
      printSize(`${entry}: ${name}`, await measure({ [entry]: [name] }, root));
  }
  for (const entry of ['atomsheet/stitches', '@stitches/react']) {
    printSize(`${entry}: createStitches`, await measure({ [entry]: ['createStitches'] }, root));
  }

  for (const [imports, budget] of [
    [BUDGETED, BUDGET],
    [SYSTEM_BUDGETED, SYSTEM_BUDGET],
  ]) {
    const bundle = await measure(imports, root);
    if (process.argv.includes('--modules')) {
      console.log();
      printRow('Module', 'minified', 'gzipped');
      for (const row of measureModules(bundle)) printRow(row.name, row.minified, row.gzipped);
    }

    console.log();
    printSize(Object.values(imports).flat().join(' + '), bundle);
    printRow('Must be under', budget, budget);
    if (Math.max(bundle.bytes, bundle.esbuildBytes) >= budget) process.exitCode = 1;
  }
}

if (require.main === module) main();

module.exports = { BUDGET, BUDGETED, measure, SYSTEM_BUDGET, SYSTEM_BUDGETED };

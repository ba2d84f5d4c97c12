const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { designFor } = require('../work');
const { atomsheet, atomsheetStyled } = require('./contenders/atomsheet');
const { floor, plain, stylex } = require('./contenders/compiled');
const { emotion } = require('./contenders/emotion');
const { griffel } = require('./contenders/griffel');
const { factoriesAlone, shortestPath } = require('./contenders/stages');
const { stitches, stitchesEntry } = require('./contenders/stitches');

const CONTENDERS = {
  Atomsheet: atomsheet,
  'Atomsheet styled': atomsheetStyled,
  'Atomsheet Stitches': stitchesEntry,
  Stitches: stitches,
  Griffel: griffel,
  Emotion: emotion,
  StyleX: stylex,
  Floor: floor,
  'Plain CSS': plain,
};

const STAGES = { 'Shortest path': shortestPath, 'Factories alone': factoriesAlone };

const DIST = path.join(__dirname, 'dist');
const { exports: entries } = require('../../package.json');

const MAINS = {
  node: `import * as tasks from './tasks.mjs';
    import * as server from 'react-dom/server';
    process.stdout.write(JSON.stringify(tasks[process.argv[2]](server, Number(process.argv[3]))));`,
  browser: `import { browser } from './tasks.mjs';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    window.run = (count) => browser({ createRoot, flushSync }, count);`,
};

const built = new Set();

/** The production bundle of a contender with some number of components, for `node` or `browser`. */
function bundleOf(name, components, platform) {
  const stem = path.join(DIST, `${name.replace(' ', '-')}-${components}`);
  const outfile = `${stem}.${platform}.js`;
  if (built.has(outfile)) return outfile;
  built.add(outfile);

  fs.mkdirSync(DIST, { recursive: true });
  fs.writeFileSync(
    `${stem}.jsx`,
    (CONTENDERS[name] ?? STAGES[name])(
      Array.from({ length: components }, (_, index) => designFor(index)),
    ),
  );
  const own = Object.entries(entries)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => [
      `atomsheet${subpath.slice(1)}`,
      path.join(__dirname, '../..', target.import.default),
    ]);
  const peers = ['react', 'react-dom'].map((each) => [
    each,
    path.join(__dirname, 'node_modules', each),
  ]);
  buildSync({
    stdin: { contents: MAINS[platform], resolveDir: __dirname },
    alias: Object.fromEntries([...own, ...peers, ['contender', `${stem}.jsx`]]),
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: {},
    logOverride: { 'import-is-undefined': 'silent' },
    jsx: 'automatic',
    bundle: true,
    minifySyntax: true,
    platform,
    outfile,
  });
  return outfile;
}

module.exports = { bundleOf, NAMES: Object.keys(CONTENDERS), STAGES: Object.keys(STAGES) };

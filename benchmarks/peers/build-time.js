// Times a whole process that bundles an app with esbuild and a contender's plugin.
const assert = require('node:assert');
const fs = require('node:fs');
const { designFor } = require('../work');
const { CONTENDERS } = require('./contenders');
const { ENTRY } = require('./contenders/shared');
const { compileFolder, cssFilesIn, writeFolder } = require('./folders');
const { printFigure, printTable } = require('./markdown');
const { FEW_ROUNDS, ROUNDS, takeTurns } = require('./rounds');
const { printVerdict } = require('./targets');

const OURS = 'Atomsheet compiled';

const CASES = {
  ours: { name: OURS, count: 1000, rounds: ROUNDS },
  theirs: { name: 'StyleX', count: 1000, rounds: ROUNDS },
  tenTimes: { name: OURS, count: 10_000, rounds: FEW_ROUNDS },
};

function writeApp({ name, count }) {
  const indices = [...Array(count).keys()];
  const modules = indices.map((index) => [
    `src/c${index}.jsx`,
    CONTENDERS[name].printComponent(designFor(index)),
  ]);
  const entry = indices.map((index) => `export { Component as C${index} } from './c${index}.jsx';`);
  return writeFolder(`${name} ${count}`, {
    ...Object.fromEntries(modules),
    [ENTRY]: entry.join('\n'),
  });
}

function timeBuild({ name, count }, folder) {
  const start = performance.now();
  compileFolder(name, folder);
  const seconds = (performance.now() - start) / 1000;

  const css = cssFilesIn(folder).map((file) => fs.readFileSync(file, 'utf8'));
  const widths = new Set(css.join('').match(/\{\s*min-width: ?\d+px/g));
  assert.equal(widths.size, count, `The CSS of ${name} lacks the width of some component.`);
  fs.rmSync(`${folder}/out`, { recursive: true });
  return { seconds };
}

async function main() {
  const keys = Object.keys(CASES);
  const folders = new Map(keys.map((key) => [key, writeApp(CASES[key])]));
  const figures = await takeTurns(
    keys,
    (key) => CASES[key].rounds,
    (key) => timeBuild(CASES[key], folders.get(key)),
  );
  const [ours, theirs, tenTimes] = keys.map((key) => figures.get(key).seconds);
  const row = (title, figure, rivalName, rival, most) => [
    title,
    `${most} × ${rivalName}`,
    printFigure(rival),
    `${printFigure(figure)}: ${printVerdict(figure, rival, most)}`,
  ];
  printTable(
    'Build time with esbuild, one component a file',
    ['Target', 'At most', 'The rival', OURS],
    [
      row('1,000 files (s)', ours, 'StyleX', theirs, 1),
      row('10,000 files (s)', tenTimes, '1,000 files', ours, 10),
    ],
  );
}

main();

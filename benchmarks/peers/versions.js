// `npm run bench:versions -- <folder>` times this build beside that of another checkout, on the same
// apps. `… <folder> cold warm` runs only those. Standard output is Markdown.
const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');
const { ensureChromium } = require('../../scripts/chromium');
const { BENCHMARKS } = require('./benchmarks');
const { printFigure, printTable } = require('./markdown');
const { ROUNDS, takeTurns } = require('./rounds');

/** Every release has these. */
const CONTENDERS = ['Atomsheet', 'Atomsheet styled', 'Atomsheet Stitches'];
const TIMED = ['cold', 'warm', 'responsive', 'request', 'shorthands', 'mount'];

function verdictOf(other, own) {
  if (own.low > other.high) return 'slower';
  return own.high < other.low ? 'faster' : 'within noise';
}

async function compare(key, name, library, browser) {
  const { app, run, rounds = ROUNDS } = BENCHMARKS[key];
  const figures = await takeTurns(
    [library, undefined],
    () => Math.max(rounds, ROUNDS),
    (each) => run({ ...app, name, library: each }, browser),
  );
  const [other, own] = [...figures.values()].map(({ time }) => time);
  const ratio = (own.median / other.median).toFixed(2);
  return [key, name, printFigure(other), printFigure(own), ratio, verdictOf(other, own)];
}

async function main() {
  const [folder, ...chosen] = process.argv.slice(2);
  if (!folder || !fs.existsSync(path.join(folder, 'dist'))) {
    throw new Error('Name the folder of another checkout, after `npm ci` has built it.');
  }
  const unknown = chosen.find((key) => !TIMED.includes(key));
  if (unknown) throw new Error(`"${unknown}" is none of ${TIMED.join(', ')}.`);

  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-background-networking'],
  });
  const rows = [];
  try {
    for (const key of chosen.length ? chosen : TIMED) {
      for (const name of CONTENDERS.filter((each) => BENCHMARKS[key].names.includes(each))) {
        rows.push(await compare(key, name, path.resolve(folder), browser));
      }
    }
  } finally {
    await browser.close();
  }
  printTable('Beside another build', ['', '', 'The other', 'This one', 'Ratio', ''], rows);
}

main();

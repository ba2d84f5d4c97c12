// `npm run bench:versions -- <folder>` times this build beside that of another checkout, on the same
// apps. `… <folder> cold warm` runs only those. Standard output is Markdown.
const fs = require('node:fs');
const path = require('node:path');
const { BENCHMARKS } = require('./benchmarks');
const { printFigure, printTable } = require('./markdown');
const { withBrowser } = require('./measure');
const { ROUNDS, takeTurns } = require('./rounds');

/** Every release has these. */
const CONTENDERS = ['Atomsheet', 'Atomsheet styled', 'Atomsheet Stitches'];
const TIMED = ['cold', 'warm', 'responsive', 'request', 'shorthands', 'mount'];

/** A round times both builds in a row, so that its ratio holds though the host's load drifts. */
async function compare(key, name, library, browser) {
  const { app, run } = BENCHMARKS[key];
  const timeOf = async (each) => (await run({ ...app, name, library: each }, browser)).time;
  let isOwnFirst = false;

  async function timeBoth() {
    isOwnFirst = !isOwnFirst;
    const first = await timeOf(isOwnFirst ? undefined : library);
    const second = await timeOf(isOwnFirst ? library : undefined);
    const [own, other] = isOwnFirst ? [first, second] : [second, first];
    return { other, own, ratio: own / other };
  }

  const figures = await takeTurns([name], () => ROUNDS, timeBoth);
  return [key, name, ...Object.values(figures.get(name)).map(printFigure)];
}

async function main() {
  const [folder, ...chosen] = process.argv.slice(2);
  if (!folder || !fs.existsSync(path.join(folder, 'dist'))) {
    throw new Error('Name the folder of another checkout, after `npm ci` has built it.');
  }
  const unknown = chosen.find((key) => !TIMED.includes(key));
  if (unknown) throw new Error(`"${unknown}" is none of ${TIMED.join(', ')}.`);

  const rows = [];
  await withBrowser(async (browser) => {
    for (const key of chosen.length ? chosen : TIMED) {
      for (const name of CONTENDERS.filter((each) => BENCHMARKS[key].names.includes(each))) {
        rows.push(await compare(key, name, path.resolve(folder), browser));
      }
    }
  });
  printTable('Beside another build', ['', '', 'The other', 'This one', 'Ratio'], rows);
}

main();

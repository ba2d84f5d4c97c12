// `npm run bench` runs everything, and draws the chart. `npm run bench -- cold warm` runs only those,
// and `npm run bench -- targets` only what the targets need. Standard output is Markdown.
const fs = require('node:fs');
const path = require('node:path');
const { BENCHMARKS } = require('./benchmarks');
const { drawChart } = require('./chart');
const { createChecker } = require('./check');
const { printFigure, printTable } = require('./markdown');
const { withBrowser } = require('./measure');
const { ROUNDS, takeTurns } = require('./rounds');
const { runtimeSizes } = require('./runtime-size');
const { comparedIn, printTargets } = require('./targets');

const CHART = path.join(__dirname, '../../docs/images/benchmarks.svg');

/** A verdict can rest on a small difference, so the contenders in one get more rounds. */
const COMPARED_ROUNDS = 3;

const groupOf = (key) => key.split('-')[0];
const GROUPS = [...new Set(Object.keys(BENCHMARKS).map(groupOf)), 'targets'];

/** Gives the `figures` of the contenders whose page is right, and the `faults` of the others. */
async function measure(key, names, browser, check) {
  const { app, run, rounds = ROUNDS, isExact } = BENCHMARKS[key];
  const faults = new Map();
  for (const name of names) {
    const fault = await check({ name, ...app });
    if (fault) faults.set(name, fault);
  }
  const compared = comparedIn(key);
  const figures = await takeTurns(
    names.filter((name) => !faults.has(name)),
    (name) => (isExact ? 1 : rounds * (compared.includes(name) ? COMPARED_ROUNDS : 1)),
    (name) => run({ name, ...app }, browser),
  );
  return { figures, faults };
}

function printResult({ title, names, columns }, { figures, faults }) {
  const keys = Object.keys(columns).filter((key) =>
    [...figures.values()].every((each) => each[key]),
  );
  const cells = (name) =>
    faults.has(name) ? ['wrong page'] : keys.map((key) => printFigure(figures.get(name)[key]));
  printTable(
    title,
    ['', ...keys.map((key) => columns[key])],
    names.map((name) => [name, ...cells(name)]),
    [...faults].map(([name, fault]) => `${name} gives ${fault}.`),
  );
}

async function runGroups(groups, browser) {
  const check = createChecker(browser);
  const hasTargets = groups.includes('targets');
  const results = {};
  for (const [key, benchmark] of Object.entries(BENCHMARKS)) {
    const isChosen = groups.includes(groupOf(key));
    const names = benchmark.names.filter(
      (name) => isChosen || (hasTargets && comparedIn(key).includes(name)),
    );
    if (!names.length) continue;
    console.error(`${Math.round(process.uptime())} s: ${key}`);
    results[key] = await measure(key, names, browser, check);
    if (isChosen) printResult(benchmark, results[key]);
  }
  if (hasTargets) printTargets(results, await runtimeSizes());
  return results;
}

async function main() {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !GROUPS.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${GROUPS.join(', ')}.`);

  const results = await withBrowser((browser) =>
    runGroups(chosen.length ? chosen : GROUPS, browser),
  );
  if (!chosen.length) fs.writeFileSync(CHART, drawChart(results));
  console.error(`${Math.round(process.uptime())} s: done`);
}

main();

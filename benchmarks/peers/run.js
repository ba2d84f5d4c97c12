// `npm run bench` runs everything, and draws the chart. `npm run bench -- cold warm` runs only those.
const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');
const { ensureChromium } = require('../../scripts/chromium');
const { NAMES, STAGES } = require('./build');
const { drawChart } = require('./chart');
const { checkLooks, inBrowser, inNode, pageSize } = require('./measure');

const ROUNDS = Number(process.env.ROUNDS ?? 9);

const WITH_CALLS = NAMES.filter((name) => name !== 'Atomsheet styled');
const OURS = ['Atomsheet', 'Atomsheet Stitches'];

const GROUPS = {
  cold: [
    {
      title: '500 components: ms, MB',
      names: [...WITH_CALLS, ...STAGES],
      // The optimiser's thread makes these short runs vary the most.
      rounds: ROUNDS * 9,
      run: (name) => inNode(name, 'cold', 500),
    },
  ],
  warm: [
    {
      title: 'A repeated call: ns, MB',
      names: WITH_CALLS,
      run: (name) => inNode(name, 'warm', 50),
    },
    {
      title: 'A responsive call: ns, MB',
      names: [...OURS, 'Stitches'],
      run: (name) => inNode(name, 'responsive', 50),
    },
  ],
  request: [
    {
      title: '1,000 elements on a server: ms, MB',
      names: NAMES,
      // What counts here is a small difference from the floor.
      rounds: ROUNDS * 3,
      run: (name) => inNode(name, 'request', 50, 1000),
    },
  ],
  browser: [
    {
      title: '1,000 elements in Chromium: ms, MB',
      names: NAMES,
      run: (name, browser) => inBrowser(browser, name, 50, 1000),
    },
  ],
  pages: [50, 500].map((count) => ({
    title: `A page of ${count} components: gzipped kB`,
    names: NAMES,
    rounds: 1,
    run: (name) => pageSize(name, count),
  })),
  scale: [
    { title: '5,000 components: ms, MB', names: OURS, run: (name) => inNode(name, 'cold', 5000) },
    {
      title: 'A repeated call among 500 components: ns, MB',
      names: OURS,
      run: (name) => inNode(name, 'warm', 500),
    },
    {
      title: '10,000 elements of 500 components on a server: ms, MB',
      names: [...OURS, 'Griffel', 'Floor', 'Plain CSS'],
      run: (name) => inNode(name, 'request', 500, 10_000),
    },
    {
      title: 'The engine alone in a request, at each size: ms',
      names: ['Atomsheet'],
      rounds: ROUNDS * 3,
      run(name) {
        const once = inNode(name, 'engineAlone', 50, 1000).request;
        const tenTimes = inNode(name, 'engineAlone', 500, 10_000).request;
        return { once, tenTimes, ratio: tenTimes / once };
      },
    },
    {
      title: '10,000 elements of 500 components in Chromium: ms, MB',
      names: ['Atomsheet', 'Floor'],
      rounds: 3,
      run: (name, browser) => inBrowser(browser, name, 500, 10_000),
    },
  ],
};

const rounded = (value) => Number(value.toPrecision(3));

/** Runs the contenders in turn, round after round. Gives the median and quartiles of each figure. */
async function measure({ names, rounds = ROUNDS, run }, browser) {
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const turn = round % names.length;
    for (const name of [...names.slice(turn), ...names.slice(0, turn)])
      samples.get(name).push(await run(name, browser));
  }
  const summarise = (values) => {
    const [low, median, high] = [0.25, 0.5, 0.75].map((at) =>
      rounded(values.toSorted((a, b) => a - b)[Math.round(at * (rounds - 1))]),
    );
    return { low, median, high };
  };
  return [...samples].map(([name, results]) => [
    name,
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, summarise(results.map((each) => each[key]))]),
    ),
  ]);
}

async function main() {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
  if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(GROUPS).join(', ')}.`);

  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-background-networking'],
  });
  const results = {};
  try {
    await checkLooks(browser, NAMES);
    for (const group of chosen.length ? chosen : Object.keys(GROUPS)) {
      for (const benchmark of GROUPS[group]) {
        const rows = await measure(benchmark, browser);
        results[group] ??= rows.filter(([name]) => NAMES.includes(name));
        const cell = ({ low, median, high }) =>
          low === high ? median : `${median} (${low} to ${high})`;
        const cells = (figures) =>
          Object.fromEntries(Object.entries(figures).map(([key, figure]) => [key, cell(figure)]));
        console.log(benchmark.title);
        console.table(Object.fromEntries(rows.map(([name, figures]) => [name, cells(figures)])));
      }
    }
  } finally {
    await browser.close();
  }
  if (!chosen.length)
    fs.writeFileSync(path.join(__dirname, '../../docs/images/benchmarks.svg'), drawChart(results));
}

main();

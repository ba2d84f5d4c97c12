const { printFigure, printNumber, printTable } = require('./markdown');

const OURS = ['Atomsheet compiled', 'Atomsheet compiled styled'];

/** What compiled Atomsheet aims at: its `figure` in a `benchmark`, over a rival's, at `most`. */
const TARGETS = [
  ['JavaScript plus CSS, gzipped (bytes)', 'sizes', 'files', 'StyleX', 1],
  ['Markup (bytes)', 'sizes', 'rawMarkup', 'StyleX', 0.8],
  ['Markup, gzipped (bytes)', 'sizes', 'markup', 'StyleX', 0.8],
  ['A cold start (ms)', 'cold', 'time', 'StyleX', 1],
  ['A cold start, with loading (ms)', 'cold', 'withLoading', 'StyleX', 1],
  ['First mount (ms)', 'mount', 'time', 'StyleX', 1],
  ['First mount, with loading (ms)', 'mount', 'withLoading', 'StyleX', 1],
  ['A repeated call (ns)', 'warm', 'time', 'Atomsheet', 1],
  ['A server request (ms)', 'request', 'time', 'StyleX', 0.6],
  ['A server request (ms)', 'request', 'time', 'Plain CSS', 2],
].map(([title, benchmark, figure, rival, most]) => ({ title, benchmark, figure, rival, most }));

const RUNTIME_TARGETS = [
  { title: 'Runtime for `useStyles`, gzipped (bytes)', key: 'sheets', name: OURS[0], most: 3000 },
  {
    title: 'Runtime with `styled`, tokens, themes and globals, gzipped (bytes)',
    key: 'system',
    name: OURS[1],
    most: 5500,
  },
];

/** The contenders that the targets compare in a benchmark. */
function comparedIn(key) {
  const rivals = TARGETS.filter(({ benchmark }) => benchmark === key).map(({ rival }) => rival);
  return rivals.length ? [...OURS, ...rivals] : [];
}

/** The medians decide. It is close if the quartiles reach the other side of the limit. */
function printVerdict(ours, theirs, most) {
  const isClose = ours.low < theirs.high * most && ours.high > theirs.low * most;
  const verdict = ours.median <= theirs.median * most ? 'met' : 'missed';
  return `${(ours.median / theirs.median).toFixed(2)}, ${verdict}${isClose ? ' (close)' : ''}`;
}

function rowFor({ title, benchmark, figure, rival, most }, results) {
  const { figures, faults } = results[benchmark];
  const theirs = figures.get(rival)?.[figure];
  const cell = (name) => {
    if (faults.has(name)) return 'wrong page';
    const ours = figures.get(name)?.[figure];
    return ours && theirs && `${printFigure(ours)}: ${printVerdict(ours, theirs, most)}`;
  };
  return [
    title,
    `${most} × ${rival}`,
    theirs ? printFigure(theirs) : 'wrong page',
    ...OURS.map(cell),
  ];
}

function printTargets(results, runtime) {
  const runtimeRows = RUNTIME_TARGETS.map(({ title, key, name, most }) => {
    const cell = `${printNumber(runtime[key])}: ${runtime[key] <= most ? 'met' : 'missed'}`;
    return [title, printNumber(most), '', ...OURS.map((each) => (each === name ? cell : ''))];
  });
  printTable(
    'Targets, with 500 components',
    ['Target', 'At most', 'The rival', ...OURS],
    [...runtimeRows, ...TARGETS.map((target) => rowFor(target, results))],
    [
      "After a figure comes its ratio to the rival's. The medians decide; _close_ means that the quartiles\n" +
        'reach the other side of the limit. `npm run bench:build` has the targets for build time.',
    ],
  );
}

module.exports = { comparedIn, printTargets, printVerdict };

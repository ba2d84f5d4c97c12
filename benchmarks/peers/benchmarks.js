// What is measured. A benchmark has:
//   names                  its contenders
//   app                    what each of them builds, and is checked on
//   run(app, browser)      one sample: some figures by key
//   columns                the heading of each figure that is printed
//   rounds                 how many samples, if not ROUNDS
//   isExact                whether one sample is enough
const { CONTENDERS } = require('./contenders');
const { inBrowser, inNode, sizesOf } = require('./measure');
const { FEW_ROUNDS, ROUNDS } = require('./rounds');

const ALL = Object.keys(CONTENDERS);
const WITH_CALLS = ALL.filter((name) => !name.endsWith('styled'));

const app = { components: 500 };

/** Runs `task` at a size and at ten times that size. */
const tenTimes = (title, task, components, elements, names = ['Atomsheet']) => ({
  title: `At ten times the size: ${title}`,
  names,
  app,
  rounds: FEW_ROUNDS,
  run({ name }) {
    const [once, more] = [1, 10].map((factor) =>
      inNode({ name, components: components * factor }, task, elements * factor),
    );
    const sides = (key) => ({
      [key]: once[key],
      [`${key}TenTimes`]: more[key],
      [`${key}Ratio`]: more[key] / once[key],
    });
    return { ...sides('time'), ...(once.memory && sides('memory')) };
  },
  columns: {
    time: 'Time',
    timeTenTimes: 'Ten times',
    timeRatio: 'Ratio',
    memory: 'Memory (MB)',
    memoryTenTimes: 'Ten times',
    memoryRatio: 'Ratio',
  },
});

const BENCHMARKS = {
  sizes: {
    title: '500 components, and a page with twenty elements of each: bytes',
    names: ALL,
    app,
    isExact: true,
    run: sizesOf,
    columns: {
      script: 'JavaScript, gzipped',
      cssFile: 'CSS file, gzipped',
      files: 'Both',
      rawMarkup: 'Markup',
      markup: 'Markup, gzipped',
      pageCss: 'CSS in the page, gzipped',
    },
  },
  cold: {
    title: 'A cold start, 500 components: milliseconds',
    names: WITH_CALLS,
    app,
    // The optimiser's thread makes these short runs vary the most.
    rounds: ROUNDS * 2,
    run: (each) => inNode(each, 'cold'),
    columns: { time: 'Define and first use', withLoading: 'With loading the module' },
  },
  warm: {
    title: 'A repeated call among 500 components',
    names: WITH_CALLS,
    app,
    run: (each) => inNode(each, 'warm'),
    columns: { time: 'Nanoseconds' },
  },
  responsive: {
    title: 'A repeated call with a responsive selection, among 500 components',
    names: ['Atomsheet', 'Atomsheet Stitches', 'Stitches'],
    app,
    rounds: FEW_ROUNDS,
    run: (each) => inNode(each, 'responsive'),
    columns: { time: 'Nanoseconds' },
  },
  request: {
    title: 'A server request, 1,000 elements of 500 components',
    names: ALL,
    app,
    run: (each) => inNode(each, 'request', 1000),
    columns: { time: 'Milliseconds' },
  },
  mount: {
    title: "A page's first mount in Chromium, 1,000 elements of 500 components: milliseconds",
    names: ALL,
    app,
    run: (each, browser) => inBrowser(browser, each, 'firstMount', 1000),
    columns: { time: 'First mount', withLoading: 'With loading the module and CSS' },
  },
  updates: {
    title: 'Later work in Chromium, 1,000 elements of 500 components: milliseconds',
    names: ALL,
    app,
    rounds: FEW_ROUNDS,
    run: (each, browser) => inBrowser(browser, each, 'updates', 1000),
    columns: { mount: 'Mount', update: 'Change variants', theme: 'Switch theme', time: 'Total' },
  },
  shorthands: {
    title:
      "Shorthands, with a parent's style on top: a server request, 1,000 elements of 50 components",
    names: ALL.filter((name) => name !== 'Floor'),
    app: { components: 50, hasShorthands: true },
    run: (each) => inNode(each, 'request', 1000),
    columns: { time: 'Milliseconds' },
  },
  'scale-cold': tenTimes('define and first use 500 components (ms)', 'cold', 500, 0),
  'scale-warm': tenTimes('a repeated call among 50 components (ns)', 'warm', 50, 0),
  'scale-request': tenTimes(
    'a request, 1,000 elements of 50 components (ms)',
    'request',
    50,
    1000,
    ['Atomsheet', 'Griffel'],
  ),
  'scale-engine': tenTimes('the same request without React (ms)', 'engineAlone', 50, 1000),
};

module.exports = { BENCHMARKS };

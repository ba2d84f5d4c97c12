// The work that is timed in Node. A process runs one task on one contender's bundle.
const fs = require('node:fs');
const { createElement: h } = require('react');
const { renderToString } = require('react-dom/server');
const { SIZES } = require('../../work');
const { elementsOf, load, median, selectionAt, time } = require('./shared');

const CALLS = 9000;

/**
 * The times of an action, run at least five times, and for so many milliseconds of both the clock and
 * the processor. By the clock alone, a busy host would end a warm-up before the optimiser is done.
 */
function repeat(action, milliseconds) {
  const times = [];
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const spent = () => Math.min(performance.now() - start, process.cpuUsage(usage).user / 1000);
  while (spent() < milliseconds || times.length < 5) times.push(time(action));
  return times;
}

/** The median time of an action once the compiler has settled. */
function timeWarm(action) {
  repeat(action, 300);
  return median(repeat(action, 200));
}

/** Milliseconds to define every component and use it once, with and without loading the bundle. */
function cold(source) {
  const start = performance.now();
  const { define, classesFor } = load(source);
  const loaded = performance.now();
  const kept = define().map((styles, index) => [styles, classesFor(styles)(selectionAt(index))]);
  const end = performance.now();
  return { time: end - loaded, withLoading: end - start, kept };
}

/** Nanoseconds for a repeated call with a fresh selection object. */
function warm(source, _, selectionFor = selectionAt) {
  const { define, classesFor } = load(source);
  const calls = define().map(classesFor);
  let length = 0;
  const milliseconds = timeWarm(() => {
    for (let index = 0; index < CALLS; index++)
      length += calls[index % calls.length](selectionFor(index)).length;
  });
  return { time: length && (milliseconds * 1e6) / CALLS, kept: calls };
}

const responsive = (source, count) =>
  warm(source, count, (index) => ({
    size: { '@initial': SIZES[index % 3], '@media (min-width: 900px)': SIZES[(index + 1) % 3] },
    tone: selectionAt(index).tone,
  }));

function createResponder(source, count) {
  const { define, componentFor, respond, Root } = load(source);
  const components = define().map(componentFor);
  return () => respond(renderToString, h(Root, { dark: false }, elementsOf(components, count)));
}

const page = (source, count) => createResponder(source, count)();

/** Milliseconds for a response, which ends as bytes. */
function request(source, count) {
  const respond = createResponder(source, count);
  const milliseconds = timeWarm(() => {
    const { html, css } = respond();
    Buffer.byteLength(css + html);
  });
  return { time: milliseconds, kept: [respond, respond()] };
}

/** Milliseconds for the same response with no React: a new engine, the calls and the CSS. */
function engineAlone(source, count) {
  const { define, respondAlone } = load(source);
  const sheets = define();
  return { time: timeWarm(() => Buffer.byteLength(respondAlone(sheets, count, selectionAt))) };
}

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

const TASKS = { cold, warm, responsive, page, request, engineAlone };

const [task, file, count] = process.argv.slice(2);
const source = fs.readFileSync(file, 'utf8');
const before = heapMegabytes();
const { kept, ...figures } = TASKS[task](source, Number(count));
const memory = heapMegabytes() - before;
process.stdout.write(JSON.stringify(kept ? { ...figures, memory } : figures));

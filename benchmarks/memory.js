// Serves requests that each bring a new style value and a new unknown variant value, on the build.
process.env.NODE_ENV ??= 'production';

const { createComponentStyles, createEngine } = require('atomsheet');
const { styled, StyleProvider } = require('atomsheet/react');
const { renderStyleTags } = require('atomsheet/server');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

const WARM_UP = 5000;
const REQUESTS = 100_000;
const LIMIT_MB = 10;

const Card = styled.div({ padding: 8, '@variants': { 'size:sm': { padding: 4 } } });

function serve(id) {
  const engine = createEngine();
  const ownSheet = createComponentStyles(() => ({ own: { order: id } }));
  const card = createElement(Card, {
    size: `unknown-${id}`,
    className: engine.render(ownSheet)('own'),
    css: { backgroundImage: `url(/images/${id}.png)` },
  });
  return renderToString(createElement(StyleProvider, { engine }, card)) + renderStyleTags(engine);
}

function heapInMb() {
  global.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

for (let id = 0; id < WARM_UP; id++) serve(-id);
const warm = heapInMb();

// Bounded caches fill and empty in turns, so the heap is read often and the highest reading counts.
let growth = -Infinity;
for (let id = 1; id <= REQUESTS; id++) {
  serve(id);
  if (id % 997 === 0) growth = Math.max(growth, heapInMb() - warm);
}
console.log(
  `Warm heap ${warm.toFixed(1)} MB. Greatest growth over ${REQUESTS} requests: ${growth.toFixed(1)} MB.`,
);
if (growth >= LIMIT_MB) process.exitCode = 1;

const react = require('react');
const jsxRuntime = require('react/jsx-runtime');
const { SIZES, TONES } = require('../../work');

const PACKAGES = { react, 'react/jsx-runtime': jsxRuntime };

const selectionAt = (index) => ({ size: SIZES[index % 3], tone: TONES[Math.floor(index / 3) % 3] });

function elementsOf(components, count, shift = 0) {
  return Array.from({ length: count }, (_, index) =>
    react.createElement(components[index % components.length], {
      key: index,
      ...selectionAt(index + shift),
    }),
  );
}

/** Parses and runs a contender's bundle. React is loaded already. */
function load(source) {
  const loaded = {};
  new Function('module', 'require', source)(loaded, (name) => PACKAGES[name]);
  return loaded.exports;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

module.exports = { elementsOf, load, median, selectionAt, time };

// Times each input of tests/limits at a tenth of its limit, at the limit, and at ten times that.
const { GROWING, MULTIPLYING } = require('../tests/limits/inputs.cjs');

function time(action) {
  const start = performance.now();
  let outcome = '';
  try {
    action();
  } catch (error) {
    if (error.name !== 'AtomsheetError') throw error;
    outcome = ' refused';
  }
  return `${(performance.now() - start).toFixed(0)} ms${outcome}`;
}

const rows = Object.entries(GROWING).map(([name, [limit, action]]) => {
  const at = (size) => time(() => action(Math.ceil(size)));
  return [name, { 'a tenth': at(limit / 10), 'the limit': at(limit), 'ten times': at(limit * 10) }];
});
console.table(Object.fromEntries(rows));
console.table(
  Object.fromEntries(Object.entries(MULTIPLYING).map(([name, action]) => [name, time(action)])),
);
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1000)} MB`);

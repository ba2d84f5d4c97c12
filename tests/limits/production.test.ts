import fs from 'node:fs';
import path from 'node:path';
import { createFolder, INSTALL_TIMEOUT, installedProject, run } from '../support/package';

let folder;
beforeAll(async () => {
  const inputs = fs.readFileSync(path.join(__dirname, 'inputs.cjs'), 'utf8');
  folder = createFolder({ 'inputs.cjs': inputs }, await installedProject());
}, INSTALL_TIMEOUT);

/** Evaluates an expression in production, with a heap of 512 MB. */
async function evaluate(expression) {
  const program = `
    const { alternating, GROWING, MULTIPLYING } = require('./inputs.cjs');
    function outcomeOf(action) {
      try {
        action();
        return 'rendered';
      } catch (error) {
        return error.name;
      }
    }
    JSON.stringify(${expression})`;
  const args = ['--max-old-space-size=512', '--print', program];
  return JSON.parse(await run('node', args, folder, { NODE_ENV: 'production' }));
}

test.each([
  ['at its limit renders', 1, 'rendered'],
  ['ten times past its limit is refused', 10, 'AtomsheetError'],
])('each input %s', async (_, factor, outcome) => {
  const outcomes = await evaluate(
    `Object.entries(GROWING).map(([name, [limit, action]]) => [name, outcomeOf(() => action(limit * ${factor}))])`,
  );
  expect(outcomes.length).toBeGreaterThan(20);
  expect(outcomes).toEqual(outcomes.map(([name]) => [name, outcome]));
});

test('inputs that multiply are refused', async () => {
  const outcomes = await evaluate(
    'Object.entries(MULTIPLYING).map(([name, action]) => [name, outcomeOf(action)])',
  );
  expect(outcomes.length).toBeGreaterThan(5);
  expect(outcomes).toEqual(outcomes.map(([name]) => [name, 'AtomsheetError']));
});

test.each([
  ['the same breakpoints', '(step) => 100 * (step + 1)'],
  ['breakpoints of their own', '(step, variant) => 100 * (step + 1) + variant'],
])(
  'a compound of six variants with %s has a rule for each declaration and range',
  async (_, widthOf) => {
    const counts = await evaluate(
      `[6, 12, 24].map((count) => alternating(count, ${widthOf}).split('\\n').length)`,
    );
    expect(counts).toEqual([8, 14, 26]);
  },
);

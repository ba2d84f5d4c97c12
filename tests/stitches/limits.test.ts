import { spawnSync } from 'node:child_process';
import { bundle } from '../support/browser';
import { endless, limits } from './limit-cases';

const PROGRAM = `
  import { endless, limits, outcomeOf } from './tests/stitches/limit-cases';

  const outcomes = {};
  for (const name in limits) outcomes[name] = [1, 10].map((n) => outcomeOf(() => limits[name](n)));
  for (const name in endless) outcomes[name] = outcomeOf(endless[name]);
  process.stdout.write(JSON.stringify(outcomes));`;

let outcomes;
beforeAll(async () => {
  const { stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512'], {
    input: await bundle(PROGRAM, { mode: 'production', platform: 'node' }),
    encoding: 'utf8',
    timeout: 200_000,
  });
  if (!stdout) throw new Error(`The program gave no answer.\n${stderr}`);
  outcomes = JSON.parse(stdout);
});

describe('in production, with 512 MB', () => {
  test.each(Object.keys(limits))('the limit on %s can be reached, and not passed', (name) => {
    expect(outcomes[name]).toEqual(['CSS', 'refused']);
  });

  test.each(Object.keys(endless))('there is a refusal for %s', (name) => {
    expect(outcomes[name]).toBe('refused');
  });
});

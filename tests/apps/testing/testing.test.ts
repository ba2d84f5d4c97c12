import fs from 'node:fs';
import path from 'node:path';
import { useBrowser } from '../../support/browser';
import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { installedApp } from '../support/install';
import { recipeFiles } from '../support/recipes';
import { resultsInChromium } from './chromium';

const browser = useBrowser();

let project;
let folder;
beforeAll(async () => {
  project = await installedApp('testing');
  const results = JSON.stringify(await resultsInChromium(browser));
  folder = createFolder({ ...recipeFiles('Jest and Vitest'), 'chromium.json': results }, project);
  fs.cpSync(path.join(__dirname, 'files'), folder, { recursive: true });
}, INSTALL_TIMEOUT);

test.each([
  ['Jest on jsdom', 'jest --runInBand'],
  ['Jest on happy-dom', 'jest --runInBand --env=@happy-dom/jest-environment'],
  ['Vitest on jsdom', 'vitest run --no-file-parallelism'],
  ['Vitest on happy-dom', 'vitest run --no-file-parallelism --environment=happy-dom'],
])('the recipe asserts styles in %s, with no warning', async (_, command) => {
  const bin = path.join(project, 'node_modules/.bin');
  const env = {
    PATH: bin + path.delimiter + process.env.PATH,
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  };
  const output = await run('sh', ['-c', `${command} 2>&1`], folder, env);
  expect(output).toMatch(/Tests:? +8 passed/);
  expect(output).not.toMatch(/warn|console\.|stderr|stdout/i);
});

test('with no set-up, happy-dom sees the tokens of a later test', async () => {
  expect(await run('node', ['no-setup.mjs'], folder)).toBe('1px\n16px\n');
});

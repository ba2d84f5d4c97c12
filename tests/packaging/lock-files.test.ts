import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { APPS, manifestFile, readJson } from '../apps/support/apps';
import { checkLock } from '../apps/support/check-lock';
import { ROOT } from '../support/package';

// An example has no lock of its own. One that a local install left there is not the repository's.
const LOCK_FILES = globSync('**/package-lock.json', {
  cwd: ROOT,
  ignore: ['**/node_modules', 'examples'],
});

test.each(LOCK_FILES)('%s names no download address', (file) => {
  const lock = fs.readFileSync(path.join(ROOT, file), 'utf8');
  expect(lock).not.toMatch(/"resolved": "https?:/);
});

test.each(APPS)('the lock of the %s app is up to date', (app) => {
  expect(() => checkLock(app)).not.toThrow();
});

test.each([
  ['next', 'next'],
  ['vite', 'bundlers'],
  ['vue', 'bundlers'],
])('examples/%s asks for the versions that the %s app tests', (example, app) => {
  const { dependencies, devDependencies } = readJson(
    path.join(ROOT, 'examples', example, 'package.json'),
  );
  expect(readJson(manifestFile(app)).dependencies).toMatchObject({
    ...dependencies,
    ...devDependencies,
  });
});

import path from 'node:path';
import { INSTALL_TIMEOUT, packedTarball, ROOT, run } from '../support/package';

let tarball;
beforeAll(async () => {
  tarball = await packedTarball();
}, INSTALL_TIMEOUT);

function lint(tool, ...args) {
  return run(path.join(ROOT, 'node_modules/.bin', tool), args, ROOT, { NO_COLOR: '1' });
}

test('publint finds no error and no warning', async () => {
  const output = await lint('publint', 'run', tarball, '--strict');
  expect(output).toContain('Linting');
  expect(output).not.toMatch(/Errors:|Warnings:/);
});

test('arethetypeswrong finds no problem under any module resolution', async () => {
  // The package brings its own types, so there is nothing to look up in a registry.
  expect(await lint('attw', tarball, '--no-definitely-typed')).toContain('No problems found');
});

import fs from 'node:fs';
import path from 'node:path';
import { INSTALL_TIMEOUT, ROOT, run } from '../support/package';
import { fixture, runApiScript, unpackedProject } from './support';

let project;
let packageFolder;
beforeAll(async () => {
  ({ project, packageFolder } = await unpackedProject());
}, INSTALL_TIMEOUT);

test('the tarball has lost nothing of the API report, and the report is current', async () => {
  const output = await runApiScript('check', packageFolder, path.join(ROOT, 'api'));
  expect(output).toContain('The API report is current.');
});

test('a program written for 0.1 still compiles', async () => {
  const folder = path.join(project, 'consumer');
  fs.cpSync(fixture('consumer-0.1'), folder, { recursive: true });
  fs.cpSync(fixture('format-1/written/src'), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  const tsc = path.join(ROOT, 'node_modules/typescript-7/bin/tsc');
  expect(await run('node', [tsc], folder)).toBe('');
});

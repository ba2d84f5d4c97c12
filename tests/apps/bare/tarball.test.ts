import fs from 'node:fs';
import path from 'node:path';
import { INSTALL_TIMEOUT, packedTarball, run } from '../../support/package';
import { lockFile, LOCK_ENTRY, readJson } from '../support/apps';
import { installInto } from '../support/install';

let bare;
beforeAll(async () => {
  bare = await installInto('bare', await packedTarball());
}, INSTALL_TIMEOUT);

test('the core and server entries work without React installed', async () => {
  const program = `
    const { createComponentStyles, createEngine } = require('atomsheet');
    const engine = createEngine();
    engine.render(createComponentStyles(() => ({ box: { color: 'red' } })))('box');
    require('atomsheet/server').renderStyleTags(engine)`;
  expect(await run('node', ['--print', program], bare)).toContain('color:red');
  expect(fs.existsSync(path.join(bare, 'node_modules/react'))).toBe(false);
});

test('npm links the command, and installs all that it needs', async () => {
  fs.writeFileSync(path.join(bare, 'a.sheet.css'), '.a { top: 1px }');
  const command = path.join(bare, 'node_modules/.bin/atomsheet');
  await run(command, ['build', 'a.sheet.css', '--out', 'atoms.css'], bare);
  expect(fs.readFileSync(path.join(bare, 'atoms.css'), 'utf8')).toContain('{top:1px}');
});

test("Atomsheet's dependencies have their locked versions", () => {
  const versionsIn = (file) =>
    Object.entries(readJson(file).packages)
      .filter(([name]) => name !== LOCK_ENTRY)
      .map(([name, { version }]) => [name, version]);
  expect(versionsIn(path.join(bare, 'package-lock.json'))).toEqual(versionsIn(lockFile('bare')));
});

import fs from 'node:fs';
import path from 'node:path';
import { createFolder, installedProject, packedTarball, ROOT, run } from '../support/package';

export const fixture = (name) => path.join(__dirname, 'fixtures', name);

export const readFixture = (name) => fs.readFileSync(fixture(name), 'utf8');

/** Copies folders of fixtures, one over the other, into the project that has the tarball installed. */
export async function installFixtures(...names) {
  const folder = createFolder({}, await installedProject());
  for (const name of names) fs.cpSync(fixture(name), folder, { recursive: true });
  return folder;
}

/** A project with the tarball, above which lie the repository's packages: types need Vue and Node. */
export async function unpackedProject() {
  const parent = createFolder();
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(parent, 'node_modules'));
  const project = createFolder({}, parent);
  const packageFolder = path.join(project, 'node_modules/atomsheet');
  fs.mkdirSync(packageFolder, { recursive: true });
  await run('tar', ['-xzf', await packedTarball(), '--strip-components=1'], packageFolder);
  return { project, packageFolder };
}

/** Runs `check` or `write` of scripts/api-report. */
export function runApiScript(name, packageFolder, reportFolder) {
  const script = path.join(ROOT, `scripts/api-report/${name}.js`);
  return run('node', [script, packageFolder, reportFolder], ROOT);
}

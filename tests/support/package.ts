import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import manifest from '../../package.json';

export const ROOT = path.resolve(__dirname, '../..');

/** A time limit for hooks that build or install, which may have to fill an empty npm cache. */
export const INSTALL_TIMEOUT = 1_200_000;

const TEST_DIR = process.env.ATOMSHEET_TEST_DIR;

/** Runs a command and gives its standard output. A failure carries all that it printed. */
export function run(command, args, cwd, env = {}) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...process.env, ...env } }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Makes a folder outside the checkout that holds `files`. It is removed when the run ends. */
export function createFolder(files = {}, parent = TEST_DIR) {
  const folder = fs.mkdtempSync(path.join(parent, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** Lets the first worker that asks for `name` make it. The others wait for the same outcome. */
export async function oncePerRun(name, make) {
  const outcomeFile = path.join(TEST_DIR, `${name}.json`);
  if (claim(`${outcomeFile}.lock`)) {
    const outcome = await make().then(
      (value) => ({ value }),
      (error) => ({ error: error.message }),
    );
    fs.writeFileSync(`${outcomeFile}.part`, JSON.stringify(outcome));
    fs.renameSync(`${outcomeFile}.part`, outcomeFile);
  }
  while (!fs.existsSync(outcomeFile)) await sleep(100);
  const { value, error } = JSON.parse(fs.readFileSync(outcomeFile, 'utf8'));
  if (error) throw new Error(error);
  return value;
}

function claim(lock) {
  try {
    fs.mkdirSync(lock);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Builds and packs the working tree, once for the whole run, and gives the tarball's path. */
export function packedTarball() {
  return oncePerRun('tarball', async () => {
    const folder = createFolder();
    await run('npm', ['pack', '--pack-destination', folder], ROOT);
    return path.join(folder, fs.readdirSync(folder)[0]);
  });
}

/** What the tarball may rely on in `installedProject`: its own dependencies, and React. */
const LINKED = [...Object.keys(manifest.dependencies), 'react', 'react-dom', '@types/react'];

function link(target, file) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.symlinkSync(target, file);
}

/**
 * The run's one project with the tarball and React. Write only in subfolders of it.
 * It needs no network, since all but the tarball is linked from the repository's `node_modules`.
 */
export function installedProject() {
  return oncePerRun('project', async () => {
    const project = createFolder({ 'package.json': '{ "private": true }' });
    const modules = path.join(project, 'node_modules');
    const unpacked = path.join(modules, manifest.name);

    fs.mkdirSync(unpacked, { recursive: true });
    await run('tar', ['-xzf', await packedTarball(), '--strip-components=1'], unpacked);
    for (const name of LINKED) {
      link(path.join(ROOT, 'node_modules', name), path.join(modules, name));
    }
    for (const [name, file] of Object.entries(manifest.bin)) {
      fs.chmodSync(path.join(unpacked, file), 0o755);
      link(path.join(unpacked, file), path.join(modules, '.bin', name));
    }
    return project;
  });
}

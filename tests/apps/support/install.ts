import fs from 'node:fs';
import path from 'node:path';
import { createFolder, oncePerRun, packedTarball, run } from '../../support/package';
import { lockFile, lockWithoutAtomsheet, manifestFile, readJson, TARBALL } from './apps';
import { checkLock } from './check-lock';

// As variables, the settings also reach the install that npm runs inside a git dependency.
const SETTINGS = { npm_config_audit: 'false', npm_config_fund: 'false' };

/** Runs npm from its cache, unless what it has cached is older than a locked version. */
async function npm(args, project) {
  try {
    await run('npm', args, project, { ...SETTINGS, npm_config_prefer_offline: 'true' });
  } catch (error) {
    if (!error.message.includes('ETARGET')) throw error;
    await run('npm', args, project, { ...SETTINGS, npm_config_prefer_online: 'true' });
  }
}

/**
 * The run's one copy of an app, installed by `npm ci` with the freshly packed tarball.
 * Test files that share an app write only in subfolders of it.
 */
export function installedApp(app) {
  return oncePerRun(`app-${app}`, async () => {
    checkLock(app);
    const project = createFolder({
      'package.json': fs.readFileSync(manifestFile(app)),
      'package-lock.json': fs.readFileSync(lockFile(app)),
    });
    fs.copyFileSync(await packedTarball(), path.join(project, TARBALL));
    await npm(['ci'], project);
    return project;
  });
}

/**
 * Adds Atomsheet to a new copy of an app as a user does, by `npm install <spec>`, and gives the
 * folder. The lock still decides the version of every other package.
 */
export async function installInto(app, spec, flags = []) {
  checkLock(app);
  const manifest = readJson(manifestFile(app));
  delete manifest.dependencies.atomsheet;
  const project = createFolder({
    'package.json': JSON.stringify(manifest),
    'package-lock.json': lockWithoutAtomsheet(app),
  });
  await npm(['install', spec, ...flags], project);
  return project;
}

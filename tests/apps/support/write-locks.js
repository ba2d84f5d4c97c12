// Brings the lock of each app up to date. A locked version stays for as long as it is in range.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const atomsheet = require('../../../package.json');
const {
  APPS,
  LOCK_ENTRY,
  TARBALL,
  lockFile,
  lockWithoutAtomsheet,
  manifestFile,
  readJson,
} = require('./apps');
const { checkLock } = require('./check-lock');

const INSTALL = [
  'install',
  '--package-lock-only',
  '--omit-lockfile-registry-resolved',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/** Packs Atomsheet's manifest alone, which is all that npm reads to make a lock. */
function packManifest(folder) {
  fs.mkdirSync(path.join(folder, 'package'));
  fs.writeFileSync(path.join(folder, 'package/package.json'), JSON.stringify(atomsheet));
  execFileSync('tar', ['-czf', TARBALL, 'package'], { cwd: folder });
}

/** npm would drop the optional ones among the packages inside Atomsheet, so it chooses those anew. */
function draftOf(app) {
  const lock = JSON.parse(lockWithoutAtomsheet(app));
  const kept = Object.entries(lock.packages).filter(([key]) => !key.startsWith(`${LOCK_ENTRY}/`));
  return JSON.stringify({ ...lock, packages: Object.fromEntries(kept) });
}

function writeLock(app, folder) {
  const draft = path.join(folder, 'package-lock.json');
  packManifest(folder);
  fs.copyFileSync(manifestFile(app), path.join(folder, 'package.json'));
  if (fs.existsSync(lockFile(app))) fs.writeFileSync(draft, draftOf(app));
  execFileSync('npm', INSTALL, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });

  const lock = readJson(draft);
  // Without a checksum, `npm ci` accepts whichever build the tests have packed.
  delete lock.packages[LOCK_ENTRY]?.integrity;
  fs.writeFileSync(lockFile(app), `${JSON.stringify(lock, null, 2)}\n`);
}

for (const app of APPS) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'atomsheet-lock-')));
  try {
    writeLock(app, folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
  checkLock(app);
  console.log(`Locked tests/apps/${app}`);
}

// An app is a folder of tests/apps with a package.json and a package-lock.json.
const fs = require('node:fs');
const path = require('node:path');

const APPS_FOLDER = path.join(__dirname, '..');

/** Each app depends on `"atomsheet": "file:atomsheet.tgz"`, and gets that file when it is installed. */
const TARBALL = 'atomsheet.tgz';

/** Atomsheet's key in the `packages` of a lock file. */
const LOCK_ENTRY = 'node_modules/atomsheet';

const manifestFile = (app) => path.join(APPS_FOLDER, app, 'package.json');
const lockFile = (app) => path.join(APPS_FOLDER, app, 'package-lock.json');
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

const APPS = fs.readdirSync(APPS_FOLDER).filter((name) => fs.existsSync(manifestFile(name)));

/** An app's lock without Atomsheet itself. npm then reads it anew, and keeps the other versions. */
function lockWithoutAtomsheet(app) {
  const lock = readJson(lockFile(app));
  delete lock.packages[LOCK_ENTRY];
  return JSON.stringify(lock);
}

module.exports = {
  APPS,
  LOCK_ENTRY,
  TARBALL,
  lockFile,
  lockWithoutAtomsheet,
  manifestFile,
  readJson,
};

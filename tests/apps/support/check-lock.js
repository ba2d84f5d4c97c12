const fs = require('node:fs');
const atomsheet = require('../../../package.json');
const { LOCK_ENTRY, TARBALL, lockFile, manifestFile, readJson } = require('./apps');

const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];
const APP_FIELDS = [...DEPENDENCY_FIELDS, 'devDependencies'];

/** What `npm ci` takes from the lock and not from the tarball. A new version number needs no new lock. */
const ATOMSHEET_FIELDS = [...DEPENDENCY_FIELDS, 'peerDependenciesMeta', 'bin'];

/** Describes each entry of `fields` in which a manifest differs from its record in a lock. */
function differences(owner, fields, manifest, locked = {}) {
  const show = (value) => JSON.stringify(value) ?? 'nothing';
  return fields.flatMap((field) =>
    Object.keys({ ...manifest[field], ...locked[field] }).flatMap((name) => {
      const [wanted, found] = [manifest, locked].map((each) => show(each[field]?.[name]));
      return wanted === found
        ? []
        : `${owner} has ${wanted} for ${name} in ${field}; the lock has ${found}.`;
    }),
  );
}

function problemsOf(app, manifest) {
  if (!fs.existsSync(lockFile(app))) return ['There is no package-lock.json.'];
  const { packages } = readJson(lockFile(app));
  return [
    ...differences('The app', APP_FIELDS, manifest, packages['']),
    ...differences('Atomsheet', ATOMSHEET_FIELDS, atomsheet, packages[LOCK_ENTRY]),
    ...(packages[LOCK_ENTRY]?.integrity
      ? ['The lock has the checksum of one build of Atomsheet.']
      : []),
  ];
}

/** Throws unless an app's lock agrees with the app's package.json and with Atomsheet's. */
function checkLock(app) {
  const manifest = readJson(manifestFile(app));
  if (manifest.dependencies?.atomsheet !== `file:${TARBALL}`) {
    throw new Error(`tests/apps/${app} needs "atomsheet": "file:${TARBALL}" in its dependencies.`);
  }
  const problems = problemsOf(app, manifest);
  if (problems.length > 0) {
    const advice = `The lock of tests/apps/${app} is stale. Run \`npm run lock:apps\` and commit the result.`;
    throw new Error([advice, ...problems].join('\n  '));
  }
}

module.exports = { checkLock };

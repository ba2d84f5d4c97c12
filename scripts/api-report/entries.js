// The entry points of a package, and the files that each one resolves to.
const fs = require('node:fs');
const path = require('node:path');

const FORMATS = ['import', 'require'];

function readManifest(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

/** Follows a value of "exports" as Node does. */
function resolveTarget(target, conditions) {
  if (!target || typeof target === 'string') return target;
  return Object.entries(target)
    .filter(([condition]) => condition === 'default' || conditions.includes(condition))
    .map(([, inner]) => resolveTarget(inner, conditions))
    .find(Boolean);
}

/** One item for each entry point and each way to load it. A JSON file has no `types`. */
function listEntries(folder) {
  const manifest = readManifest(folder);
  const fileOf = (target, conditions) => {
    const relative = resolveTarget(target, conditions);
    const file = relative && path.join(folder, relative);
    return file && fs.existsSync(file) ? file : undefined;
  };

  return Object.keys(manifest.exports)
    .sort()
    .flatMap((subpath) => {
      const target = manifest.exports[subpath];
      // Without its own branch, `react-server` would resolve to the client's code and seem intact.
      const hasServerTwin = JSON.stringify(target).includes('"react-server":');
      const onServer = hasServerTwin ? FORMATS.map((format) => `react-server ${format}`) : [];
      return [...FORMATS, ...onServer].map((condition) => {
        const conditions = ['node', ...condition.split(' ')];
        const types = fileOf(target, ['types', ...conditions]);
        return {
          specifier: manifest.name + subpath.slice(1),
          condition,
          code: fileOf(target, conditions),
          types: /\.d\.[cm]?ts$/.test(types) ? types : undefined,
        };
      });
    })
    .filter(({ code }) => code);
}

module.exports = { listEntries, readManifest };

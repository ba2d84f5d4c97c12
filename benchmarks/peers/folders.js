// The folders in which apps are written and compiled. They last for one run.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

fs.mkdirSync(path.join(__dirname, 'dist'), { recursive: true });
const DIST = fs.mkdtempSync(path.join(__dirname, 'dist/run-'));
process.on('exit', () => fs.rmSync(DIST, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

/** Makes a checkout the `atomsheet` of the apps in a folder. */
function linkLibrary(library, folder) {
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(library, path.join(folder, 'node_modules/atomsheet'), 'junction');
}

linkLibrary(path.join(__dirname, '../..'), DIST);
// Without the repository's paths, `atomsheet` is the built package.
fs.writeFileSync(path.join(DIST, 'tsconfig.json'), '{}');

function writeFolder(name, files) {
  const folder = path.join(DIST, name.replaceAll(' ', '-'));
  fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  return folder;
}

/** Compiles a folder with a contender's plugin. Gives the app's module, which imports its packages. */
function compileFolder(name, folder, hasParent = false) {
  execFileSync(process.execPath, [path.join(__dirname, 'compile.js'), name, String(hasParent)], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return path.join(folder, 'out/index.js');
}

/** The CSS files that were written in a folder or by its build. */
function cssFilesIn(folder) {
  return [folder, path.join(folder, 'out')]
    .filter((each) => fs.existsSync(each))
    .flatMap((each) => fs.readdirSync(each).map((file) => path.join(each, file)))
    .filter((file) => file.endsWith('.css'));
}

module.exports = { compileFolder, cssFilesIn, DIST, linkLibrary, writeFolder };

// Production bundles. An `app` is `{ name, components, hasShorthands, library }`, where `library` is
// the folder of another build of Atomsheet.
const fs = require('node:fs');
const path = require('node:path');
const { buildSync, transformSync } = require('esbuild');
const { designFor, PARENT, shorthandDesignFor } = require('../work');
const { CONTENDERS } = require('./contenders');
const { ENTRY } = require('./contenders/shared');
const { compileFolder, cssFilesIn, DIST, linkLibrary, writeFolder } = require('./folders');

const PRODUCTION = { bundle: true, define: { 'process.env.NODE_ENV': '"production"' } };

/** A bundle has only the exports for its use, so that none pays to load the code of another. */
const USES = {
  calls: { platform: 'node', exports: 'define, classesFor' },
  engine: { platform: 'node', exports: 'define, respondAlone' },
  server: { platform: 'node', exports: 'define, componentFor, Root, respond' },
  client: { platform: 'browser', exports: 'define, componentFor, Root' },
};

function once(make) {
  const made = new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!made.has(key)) made.set(key, make(...args));
    return made.get(key);
  };
}

/** Atomsheet's file is to be served as it is. */
function readMinified(file) {
  const text = fs.readFileSync(file, 'utf8');
  if (path.basename(file) === 'atoms.css') return text;
  return transformSync(text, { loader: 'css', minify: true }).code;
}

const prepare = once((name, components, hasShorthands, library) => {
  const { files, plugin } = CONTENDERS[name];
  const designs = Array.from({ length: components }, (_, index) =>
    hasShorthands ? shorthandDesignFor(index) : designFor(index),
  );
  const folder = writeFolder(
    `${name} ${components} ${hasShorthands ? 'shorthands' : 'longhands'}${library ? ' other' : ''}`,
    files(designs, hasShorthands ? PARENT : undefined),
  );
  if (library) linkLibrary(library, folder);
  const entry = plugin ? compileFolder(name, folder, hasShorthands) : path.join(folder, ENTRY);
  return { folder, entry, css: cssFilesIn(folder).map(readMinified).join('') };
});

const prepared = ({ name, components, hasShorthands = false, library }) =>
  prepare(name, components, hasShorthands, library);

/** The CSS that an app has in files. */
const staticCssOf = (app) => prepared(app).css;

/** The file of an app and its library, minified, as CommonJS that requires React. */
const bundleOf = once((app, use) => {
  const { folder, entry } = prepared(app);
  const { platform, exports } = USES[use];
  const outfile = path.join(folder, `${use}.js`);
  buildSync({
    ...PRODUCTION,
    stdin: { contents: `export { ${exports} } from ${JSON.stringify(entry)};`, resolveDir: folder },
    external: ['react'],
    logOverride: { 'ignored-bare-import': 'silent' },
    mainFields: platform === 'node' ? ['module', 'main'] : undefined,
    jsx: 'automatic',
    format: 'cjs',
    minify: true,
    platform,
    outfile,
  });
  return outfile;
});

/** The file of React and the tasks, for `node` or `browser`. */
const harnessFor = once((platform) => {
  const outfile = path.join(DIST, `${platform}.js`);
  const entryPoints = [path.join(__dirname, `tasks/${platform}.js`)];
  buildSync({ ...PRODUCTION, entryPoints, minifySyntax: true, platform, outfile });
  return outfile;
});

module.exports = { bundleOf, harnessFor, staticCssOf };

const path = require('node:path');
const { build } = require('esbuild');

/** An app would require 'atomsheet/build'. The gallery runs on this repository's sources instead. */
async function loadPlugin(outfile) {
  await build({
    absWorkingDir: __dirname,
    entryPoints: ['atomsheet/build'],
    bundle: true,
    platform: 'node',
    external: ['esbuild', 'tinyglobby', 'unplugin'],
    outfile,
  });
  return require(outfile).atomsheet;
}

/** Builds the client and the page. Gives `renderPage`, and the files to serve by their URLs. */
async function buildGallery(mode) {
  const outdir = path.join(__dirname, 'dist', mode);
  const atomsheet = await loadPlugin(path.join(outdir, 'plugin.js'));
  const options = {
    absWorkingDir: __dirname,
    bundle: true,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // Not 'strict': the playground makes its sheets from what is typed.
    plugins: [atomsheet.esbuild({ compile: true })],
    // The compiler keeps the import of a module whose data it has taken, which esbuild can then drop.
    logOverride: { 'ignored-bare-import': 'silent' },
    outdir,
  };

  const [client] = await Promise.all([
    build({ ...options, entryPoints: ['client.tsx'], minify: mode === 'production', write: false }),
    build({
      ...options,
      entryPoints: ['page.tsx'],
      platform: 'node',
      external: ['react', 'react-dom'],
      logLevel: 'error',
    }),
  ]);
  return {
    renderPage: require(path.join(outdir, 'page.js')).renderPage,
    files: new Map(client.outputFiles.map((file) => [`/${path.basename(file.path)}`, file.text])),
  };
}

module.exports = { buildGallery };

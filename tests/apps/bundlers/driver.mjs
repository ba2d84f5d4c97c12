// Builds `src/main.js` into `dist` with one bundler: `node driver.mjs <bundler> <settings as JSON>`.
// Each build has an alias, source maps, a minifier, and an earlier plugin that changes every script.
import path from 'node:path';
import { atomsheet } from 'atomsheet/build';

const [bundler, json] = process.argv.slice(2);
const { options, mode = 'production', isSilent, isWatching, isCached } = JSON.parse(json);

const plugin = atomsheet[bundler](options);
const alias = { '@': path.resolve('src') };
const isProduction = mode === 'production';
const NODE_ENV = JSON.stringify(mode);
const names = { entryFileNames: '[name].js', chunkFileNames: '[name].js' };

const intruder = {
  name: 'intruder',
  enforce: 'pre',
  transform: {
    order: 'pre',
    handler: (code, id) => (/src.\w+\.js$/.test(id) ? { code: `${code}\n;`, map: null } : null),
  },
};

async function vite() {
  const { build } = await import('vite');
  await build({
    mode,
    plugins: [intruder, plugin],
    resolve: { alias },
    logLevel: isSilent ? 'silent' : 'info',
    build: {
      sourcemap: true,
      watch: isWatching ? {} : null,
      modulePreload: false,
      rollupOptions: { input: 'src/main.js', output: { ...names, assetFileNames: '[name].css' } },
    },
  });
}

async function rollup() {
  const { rollup: build, watch } = await import('rollup');
  const { nodeResolve } = await import('@rollup/plugin-node-resolve');
  const { transform } = await import('esbuild');
  process.env.NODE_ENV = mode;
  const finish = {
    name: 'finish',
    resolveId: (id) => (id.startsWith('@/') ? path.resolve('src', id.slice(2)) : null),
    transform: (code) => ({ code: code.replaceAll('process.env.NODE_ENV', NODE_ENV), map: null }),
    renderChunk: (code) => transform(code, { minify: true, sourcemap: true }),
  };
  const config = {
    input: 'src/main.js',
    preserveEntrySignatures: false,
    plugins: [intruder, atomsheet.rollup({ ...options, alias }), finish, nodeResolve()],
    logLevel: isSilent ? 'silent' : 'info',
    output: { ...names, dir: 'dist', sourcemap: true },
  };
  if (!isWatching) return (await build(config)).write(config.output);
  watch(config).on('event', ({ error }) => error && console.error(error.message));
}

async function webpack() {
  const { default: create } = await import('webpack');
  const { default: HtmlPlugin } = await import('html-webpack-plugin');
  const compiler = create({
    mode,
    entry: './src/main.js',
    devtool: 'source-map',
    resolve: { alias },
    cache: isCached ? { type: 'filesystem', cacheDirectory: path.resolve('.cache') } : !!isWatching,
    module: { rules: [{ test: /src.\w+\.js$/, enforce: 'pre', loader: './intruder.cjs' }] },
    plugins: [plugin, new HtmlPlugin({ filename: 'page.html' })],
  });
  function report(error, stats) {
    if (error) throw error;
    console.log(stats.toString(isSilent ? 'errors-only' : 'normal'));
    process.exitCode = +stats.hasErrors();
    if (!isWatching) compiler.close(() => {});
  }
  if (isWatching) compiler.watch({}, report);
  else compiler.run(report);
}

async function esbuild() {
  const { build, context } = await import('esbuild');
  const config = {
    entryPoints: ['src/main.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'dist',
    chunkNames: '[name]',
    sourcemap: true,
    minify: isProduction,
    alias: { '@': './src' },
    define: { 'process.env.NODE_ENV': NODE_ENV },
    logLevel: isSilent ? 'silent' : undefined,
    plugins: [plugin],
  };
  await (isWatching ? (await context(config)).watch() : build(config));
}

await { vite, rollup, webpack, esbuild }[bundler]();

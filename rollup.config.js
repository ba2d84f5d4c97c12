const fs = require('node:fs');
const path = require('node:path');
const { dts } = require('rollup-plugin-dts');
const { default: esbuild } = require('rollup-plugin-esbuild');
const manifest = require('./package.json');
const { developmentGuards } = require('./scripts/build/development-guards');
const { inlinePackage } = require('./scripts/build/inline-package');

const DIST = path.join(__dirname, 'dist');

/** `.` is packages/main/src/index.ts, `./a` is packages/a/src/index.ts, `./a/b` is its b.ts. */
function sourceOf(subpath) {
  const [, workspace = 'main', file = 'index'] = subpath.split('/');
  return path.join(__dirname, 'packages', workspace, 'src', `${file}.ts`);
}

// To add an entry point, add it to "exports" in package.json.
const input = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => [path.basename(target.import.default, '.mjs'), sourceOf(subpath)]),
);

// These have no declarations of their own.
const UNTYPED = {
  'react-server': sourceOf('./react/react-server'),
  'compiled-react-server': sourceOf('./compiled/react-server'),
  // As a named chunk, this would take along all that it imports.
  'compiled-parsing': sourceOf('./compiled/parsing-styled'),
  'next-loader': sourceOf('./next/loader'),
  'next-file': sourceOf('./next/file'),
  cli: sourceOf('./build/cli'),
};

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const shared = {
  input,
  external: (id) =>
    id.startsWith('node:') || dependencies.some((name) => `${id}/`.startsWith(`${name}/`)),
  // Every warning fails the build, import cycles and undeclared dependencies among them.
  onLog(level, log, report) {
    if (log.code === 'MODULE_LEVEL_DIRECTIVE') return; // `clientDirective` puts it back.
    report(level === 'warn' ? 'error' : level, log);
  },
};

const emptyDist = {
  name: 'empty-dist',
  buildStart: () => fs.rmSync(DIST, { recursive: true, force: true }),
};

const workspaces = {
  name: 'workspaces',
  resolveId: (id) => (/^(@atomsheet\/|atomsheet(\/|$))/.test(id) ? resolveWorkspace(id) : null),
};

function resolveWorkspace(id) {
  return id.startsWith('@') ? require.resolve(id) : sourceOf(id);
}

const isClientModule = ({ ast }) => ast.body.some((node) => node.directive === 'use client');

const clientDirective = {
  name: 'client-directive',
  banner({ moduleIds, facadeModuleId }) {
    if (facadeModuleId === UNTYPED.cli) return '#!/usr/bin/env node';
    const ids = facadeModuleId ? [facadeModuleId] : moduleIds;
    return ids.some((id) => isClientModule(this.getModuleInfo(id))) ? "'use client';" : '';
  },
};

/** The client chunk would otherwise take this module with it, though the server runs it too. */
const BOTH_SIDES = /[\\/]wire\.ts$/;

function chunkOf(id, { getModuleInfo }) {
  const module = getModuleInfo(id);
  if (module.isEntry) return null;
  if (/packages.(?:core|system).src/.test(id)) return 'core';
  // A bundler can then leave postcss out of an app that imports only `utilities`.
  if (/text.src.(?:tag|compile|read|nodes|mask|checks)\.ts$/.test(id)) return 'text-parser';
  if (/text.src.(?!sheet-file|internal)[\w-]+\.ts$/.test(id)) return 'text-blocks';
  if (BOTH_SIDES.test(id)) return 'react-shared';
  if (isClientModule(module)) return 'react-client';
  // Turbopack leaves the parser out of a compiled app only if it can drop these modules whole.
  if (/react.src.styled.index\.ts$/.test(id)) return 'react-parsing';
  if (/react.src.styled.reader\.ts$/.test(id)) return 'react-reader';
  // webpack refuses a chunk that names a hook in a Server Component for the edge, though none is called.
  if (/react.src.(?:use-theme[\w-]*|styled.component)\.ts$/.test(id)) return 'react-hooks';
  // The entry then has no code of its own, which every app would bundle a trace of.
  return /react.src.(?:styled.[\w-]+|component-name)\.ts$/.test(id) ? 'react-styled' : null;
}

/** Declarations hold no parser and no hook, and those of `styled` refer to each other. */
const typesChunkOf = (id, meta) =>
  chunkOf(id, meta)?.replace(/^react-(?:parsing|reader|styled)$/, 'react-hooks');

function output(format, extension, manualChunks = chunkOf) {
  return {
    dir: DIST,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    manualChunks,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    interop: (id) => (id === 'react' ? 'default' : 'auto'),
    generatedCode: 'es2015',
  };
}

module.exports = [
  {
    ...shared,
    input: { ...input, ...UNTYPED },
    plugins: [
      emptyDist,
      workspaces,
      inlinePackage('fast-json-stable-stringify'),
      esbuild({ target: 'es2022' }),
      developmentGuards(),
      clientDirective,
    ],
    output: [
      { ...output('es', 'mjs'), sourcemap: true },
      { ...output('cjs', 'cjs'), sourcemap: true },
    ],
  },
  {
    ...shared,
    onLog(level, log, report) {
      // Entries share private helper types. A packaging test shows that users never need their names.
      if (log.message.includes('private shared type exports')) return;
      shared.onLog(level, log, report);
    },
    plugins: [workspaces, dts({ tsconfig: path.join(__dirname, 'tsconfig.json') })],
    output: [output('es', 'd.mts', typesChunkOf), output('es', 'd.cts', typesChunkOf)],
  },
];

// Which part of the source may import which. docs/architecture.md draws the same house.

/** The doors through which the other workspaces reach the core. */
const RUN = ['core', 'core/common', 'core/model', 'core/internal'];
const READ = [...RUN, 'core/syntax', 'core/parser'];
const TARGET = 'core/target';
const SYSTEM = ['system', 'system/internal'];

/** For each workspace, the entries of others that it may import. */
const WORKSPACES = {
  core: [],
  system: READ,
  main: ['core', 'system'],
  react: [...READ, TARGET, ...SYSTEM],
  vue: [...RUN, ...SYSTEM],
  server: [...RUN, TARGET],
  next: [...RUN, TARGET, 'react/internal', 'server/internal', 'compiled', 'build/internal'],
  extracted: [...RUN, TARGET],
  testing: READ,
  rtl: ['core', 'core/syntax', 'system'],
  text: READ,
  stitches: [...READ, TARGET, 'react/internal'],
  compiled: [...READ, TARGET, ...SYSTEM, 'extracted', 'react/internal'],
  build: [...READ, TARGET, ...SYSTEM, 'text/internal', 'compiled/internal'],
};

/**
 * In a workspace with several jobs, what each folder may import. A name that is no folder is a file
 * at the top of the workspace. All may import `shared`, which itself imports only `shared`. The other
 * files at the top join the folders, and so may import any.
 */
const FOLDERS = {
  core: {
    shared: [
      'cache',
      'class-name',
      'copies',
      'data',
      'development',
      'error',
      'hash',
      'json',
      'limits',
      'nearest',
    ],
    parts: {
      model: [],
      syntax: [],
      properties: ['model'],
      parser: ['model', 'syntax', 'properties'],
      resolver: ['model', 'syntax', 'properties'],
      renderer: ['model', 'resolver'],
      target: ['model'],
      engine: ['model', 'resolver', 'renderer', 'target'],
    },
  },
  system: {
    shared: ['unknown-options'],
    parts: {
      tokens: [],
      layers: [],
      family: [],
      root: ['tokens', 'family'],
      settings: ['tokens', 'layers', 'family', 'root'],
      dialect: ['tokens', 'settings'],
      themes: ['tokens', 'family', 'root', 'settings', 'dialect'],
      precompiled: ['themes'],
      sheets: ['tokens', 'family', 'settings', 'dialect', 'themes'],
      'global-styles': ['tokens', 'family', 'settings', 'dialect', 'themes'],
    },
  },
};

module.exports = { FOLDERS, WORKSPACES };

const packedFolders = require('./tests/support/packed-folders');

const swc = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

module.exports = {
  roots: ['<rootDir>/packages', '<rootDir>/tests'],
  testMatch: ['**/*.test.{ts,tsx}'],
  testPathIgnorePatterns: ['/node_modules/', ...packedFolders],
  testTimeout: 300_000,
  maxWorkers: 2,
  // A global is slow to read in Jest's sandbox. With these as locals, TypeScript checks twice as fast.
  sandboxInjectedGlobals: ['Array', 'Map', 'Math', 'Number', 'Object', 'Set', 'String', 'Symbol'],
  // Jest's default of 500 ms includes the time that a finished worker takes to free its heap, which
  // can be seconds. An open handle never lets a worker exit, and so is still reported.
  workerGracefulExitTimeout: 10_000,
  globalSetup: '<rootDir>/tests/support/global-setup.js',
  globalTeardown: '<rootDir>/tests/support/global-teardown.js',
  transform: { '\\.tsx?$': ['@swc/jest', swc] },
  moduleNameMapper: {
    '^atomsheet$': '<rootDir>/packages/main/src/index.ts',
    '^atomsheet/(.+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^atomsheet/(.+)$': '<rootDir>/packages/$1/src/index.ts',
  },
};
